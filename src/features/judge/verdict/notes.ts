// What the exercise leaves open breaks no rule, but its reviewers try it.
import { placeInMiddle, type Settings } from '../cases/cases.js';
import { describeEmptyReport, describeFailure } from '../messages/messages.js';
import { findMalformedReports } from '../messages/malformed-reports.js';
import { placeAndReport } from '../cases/script.js';
import type { OutputProfile } from '../reports/profile.js';
import type { Runner } from './runner.js';

const MALFORMED = [
  { name: 'an empty line', line: '' },
  { name: 'an unknown command', line: 'JUMP' },
  { name: 'a PLACE with values missing', line: 'PLACE 1', isRepairable: true },
  { name: 'a PLACE with letters for numbers', line: 'PLACE A,B,NORTH' },
  { name: 'a PLACE with an unknown direction', line: 'PLACE 1,1,UP' },
];

/** Each note is a fact and its script. No rule has failed, so the first run shows what is usual. */
export async function* notes(settings: Settings, runner: Runner, profile: OutputProfile) {
  yield* onMalformedLines(settings, runner, profile);
  yield* onEarlyReport(runner, profile);
}

async function* onMalformedLines(settings: Settings, runner: Runner, profile: OutputProfile) {
  const scriptWith = (line: string) => [placeInMiddle(settings), line, 'REPORT'];
  const together = MALFORMED.flatMap(({ line }) => scriptWith(line));
  if ((await runner.runWithOutputRetry(together)).result === 'right') return;

  for (const { name, line, isRepairable } of MALFORMED) {
    const trial = await runner.runWithAllRetries(scriptWith(line));
    if (trial.result === 'right' || trial.result === 'inconclusive') continue;
    const expected = settings.lenient && isRepairable ? 'filled in from 0,0,NORTH' : 'ignored';
    const failure = await runner.toFailedTrial(trial);
    yield `note ${name} is not ${expected}\n${describeFailure(failure, profile, profile.first)}`;
  }
}

async function* onEarlyReport(runner: Runner, profile: OutputProfile) {
  // With a robot at the end, a closing position is no empty one, and there is a report to wait for.
  const script = ['REPORT', ...placeAndReport(profile.smokeTestPosition)];
  const { run } = await runner.runWithOutputRetry(script);
  const empty = findMalformedReports(run.stdout, profile, profile.first).find(
    ({ isEmpty }) => isEmpty,
  );
  if (!empty) return;
  const fact = 'a REPORT before any PLACE prints a line that looks like a report';
  yield `note ${fact}\n${describeEmptyReport(script, empty.line)}`;
}

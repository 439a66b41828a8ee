// What the exercise leaves open breaks no rule, but its reviewers try it.
import { middleOf, type Settings } from '../cases/cases.js';
import { describeEmptyReport, describeFailure } from '../messages/messages.js';
import { brokenReports } from '../messages/broken-reports.js';
import { placeAndReport } from '../cases/script.js';
import type { Style } from '../reports/style.js';
import type { Runner } from './runner.js';

const MALFORMED = [
  { name: 'an empty line', line: '' },
  { name: 'an unknown command', line: 'JUMP' },
  { name: 'a PLACE with values missing', line: 'PLACE 1', isRepairable: true },
  { name: 'a PLACE with letters for numbers', line: 'PLACE A,B,NORTH' },
  { name: 'a PLACE with an unknown direction', line: 'PLACE 1,1,UP' },
];

/** Each note is a fact and its script. No rule has failed, so the first run shows what is usual. */
export async function* notes(settings: Settings, runner: Runner, style: Style) {
  yield* onMalformedLines(settings, runner, style);
  yield* onEarlyReport(runner, style);
}

async function* onMalformedLines(settings: Settings, runner: Runner, style: Style) {
  const scriptWith = (line: string) => [middleOf(settings), line, 'REPORT'];
  const together = MALFORMED.flatMap(({ line }) => scriptWith(line));
  if ((await runner.tryDespiteLostOutput(together)).result === 'right') return;

  for (const { name, line, isRepairable } of MALFORMED) {
    const trial = await runner.tryDespiteSlowness(scriptWith(line));
    if (trial.result === 'right' || trial.result === 'cut off') continue;
    const expected = settings.lenient && isRepairable ? 'filled in from 0,0,NORTH' : 'ignored';
    const failure = await runner.followUp(trial);
    yield `note ${name} is not ${expected}\n${describeFailure(failure, style, style.first)}`;
  }
}

async function* onEarlyReport(runner: Runner, style: Style) {
  // With a robot at the end, a closing position is no empty one, and there is a report to wait for.
  const script = ['REPORT', ...placeAndReport(style.easyAnswer)];
  const { run } = await runner.tryDespiteLostOutput(script);
  const empty = brokenReports(run.stdout, style, style.first).find(({ isEmpty }) => isEmpty);
  if (!empty) return;
  const fact = 'a REPORT before any PLACE prints a line that looks like a report';
  yield `note ${fact}\n${describeEmptyReport(script, empty.line)}`;
}

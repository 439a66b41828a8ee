// Notes tell how a program handles what the exercise says nothing about, but reviewers often
// try. They do not count as failures.
import { placeInMiddle } from '../cases/cases.js';
import { describeEmptyReport, describeFailure, describeLastErrors } from '../messages/messages.js';
import { findMalformedReports } from '../messages/malformed-reports.js';
import { withoutHalfLines } from '../messages/quotes.js';
import { wasStopped, type Run } from '../process/launch.js';
import type { Runner } from './runner.js';

const MALFORMED = [
  { name: 'an empty line', line: '' },
  { name: 'an unknown command', line: 'JUMP' },
  { name: 'a PLACE with values missing', line: 'PLACE 1', isRepairable: true },
  { name: 'a PLACE with letters for numbers', line: 'PLACE A,B,NORTH' },
  { name: 'a PLACE with an unknown direction', line: 'PLACE 1,1,UP' },
];

/**
 * Yields the text of each note. Call it only if no rule has failed, because it takes the first run
 * as an example of normal output.
 */
export async function* notes(runner: Runner) {
  yield* notesOnMalformedLines(runner);
  yield* noteOnReportBeforePlace(runner);
  yield* noteOnExitStatus(runner.profile.firstRun);
}

/**
 * Yields a note for each malformed line after which the program's report is wrong or missing. The
 * lines are first sent in one script, and are sent one by one only if that is not right.
 */
async function* notesOnMalformedLines(runner: Runner) {
  const { settings, profile } = runner;
  const scriptWith = (line: string) => [placeInMiddle(settings), line, 'REPORT'];
  const together = MALFORMED.flatMap(({ line }) => scriptWith(line));
  if ((await runner.runWithOutputRetry({ script: together })).result === 'right') return;

  for (const { name, line, isRepairable } of MALFORMED) {
    const trial = await runner.run({ script: scriptWith(line) });
    if (trial.result === 'right' || trial.result === 'inconclusive') continue;
    const expected = settings.lenient && isRepairable ? 'filled in from 0,0,NORTH' : 'ignored';
    const failure = await runner.toFailedTrial(trial);
    yield `note ${name} is not ${expected}\n${describeFailure(failure, profile, profile.firstRun)}`;
  }
}

/** Yields a note if a REPORT before any PLACE prints an empty report, such as `None,None,None`. */
async function* noteOnReportBeforePlace(runner: Runner) {
  const { profile, smokeTest } = runner;
  // The script ends with a placed robot. That gives the judge a report to wait for, and keeps a
  // program that prints its position on exit from printing an empty one there.
  const script = ['REPORT', ...smokeTest];
  const { run } = await runner.runWithOutputRetry({ script });
  const { stdout } = withoutHalfLines(run);
  const empty = findMalformedReports(stdout, profile, profile.firstRun).find(
    ({ isEmpty }) => isEmpty,
  );
  if (!empty) return;
  const fact = 'a REPORT before any PLACE prints a line that looks like a report';
  yield `note ${fact}\n${describeEmptyReport(script, empty.line)}`;
}

/** Yields a note if a correct run ended with a status other than 0, as after Python's EOFError. */
function* noteOnExitStatus(run: Run) {
  if (wasStopped(run) || run.ending === 0) return;
  const fact = `after a correct run, once its input has ended, it exits with status ${run.ending}`;
  yield `note ${fact}\n${describeLastErrors(run)}`;
}

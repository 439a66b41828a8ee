// One try of one script: run the program, find its reports, and grade them.
import { withoutReports, type Script } from '../cases/script.js';
import { wasStopped, type Launch, type Run, type RunOptions } from '../process/launch.js';
import { controlRunOptions, isControlRunIncomplete, needsControlRun } from './control.js';
import { findPositions, type PrintedPosition } from './positions.js';
import {
  hasPrintedAllReports,
  isRightByFormatAlone,
  startsWithExpected,
  extractReports,
  inReportFormat,
} from './reports.js';
import type { OutputProfile } from './profile.js';

interface Question {
  readonly script: Script;
  readonly expected: string[];
}

interface Reports {
  readonly got: string[];
  /** The run of the same script without its REPORTs, if one was needed. */
  readonly control?: Run;
  /** The positions that the control gave. */
  readonly noise: PrintedPosition[];
}

export interface Trial extends Question, Reports {
  readonly run: Run;
  /** A run that is cut off decides nothing. `hangs` means that the program is proved at fault. */
  readonly result: 'right' | 'wrong' | 'inconclusive' | 'hangs';
}

export interface FailedTrial extends Trial {
  /** Whether the program would have answered nothing more, as when it has left. */
  readonly stoppedAnswering: boolean;
}

export async function runTrial(
  launch: Launch,
  profile: OutputProfile,
  question: Question,
  wait: RunOptions,
): Promise<Trial> {
  const run = await launch(question.script, untilAnswered(profile, question, wait));
  const reports = await findReports(launch, profile, { ...question, run }, wait);
  const ungraded = { ...question, run, ...reports };
  return { ...ungraded, result: grade(profile, ungraded, wait) };
}

/** Only a program that never exits is stopped when it has answered. */
function untilAnswered(
  profile: OutputProfile,
  { expected }: Question,
  wait: RunOptions,
): RunOptions {
  const hasAnswered = (stdout: string) =>
    profile.neverExits && hasPrintedAllReports(profile, expected, findPositions(stdout));
  return { ...wait, hasAnswered };
}

async function findReports(
  launch: Launch,
  profile: OutputProfile,
  { script, expected, run }: Question & { run: Run },
  wait: RunOptions,
): Promise<Reports> {
  const found = findPositions(run.stdout);
  if (isRightByFormatAlone(profile, expected, found)) return { got: expected, noise: [] };

  const controlScript = withoutReports(script);
  // Anything past one position for each REPORT was printed after the input had ended.
  const asked = script.length - controlScript.length;
  if (!needsControlRun(profile, expected, found, run)) {
    const got = extractReports(profile, expected, inReportFormat(profile, found), []);
    return { got: got.slice(0, asked), noise: [] };
  }

  const control = await launch(
    controlScript,
    controlRunOptions(profile, expected, found, run, wait),
  );
  const noise = findPositions(control.stdout);
  return { got: extractReports(profile, expected, found, noise).slice(0, asked), control, noise };
}

function grade(
  profile: OutputProfile,
  trial: Omit<Trial, 'result'>,
  wait: RunOptions,
): Trial['result'] {
  const { expected, got, run, control } = trial;
  const hasTimedOut = run.ending === 'timed out';
  // Silence until the time is up is no answer, unless this program never exits anyway.
  if (hasTimedOut && expected.length === 0 && !profile.neverExits) return 'inconclusive';
  if (control && isControlRunIncomplete(profile, expected, run, control, wait))
    return 'inconclusive';
  if (startsWithExpected(got, expected)) return 'right';

  // With no control, what looks like a wrong report may be noise.
  if (hasTimedOut && !control) return 'inconclusive';
  const isRightSoFar = firstDifference(trial) === got.length;
  return wasStopped(run) && isRightSoFar ? 'inconclusive' : 'wrong';
}

/** The index of the first report that is not the one expected. */
export function firstDifference({ expected, got }: Pick<Trial, 'expected' | 'got'>): number {
  const at = expected.findIndex((position, i) => position !== got[i]);
  return at < 0 ? expected.length : at;
}

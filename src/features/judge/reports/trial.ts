// One try of one script: run the program, find its reports, and grade them.
import { withoutReports, type Script } from '../cases/script.js';
import { wasStopped, type Launch, type Run, type Wait } from '../process/launch.js';
import { controlWait, isControlCutShort, needsControl } from './control.js';
import { positionsIn, type Found } from './positions.js';
import { hasReported, isRightByWording, opensWith, reportsIn, wordedAsReports } from './reports.js';
import type { Style } from './style.js';

interface Question {
  readonly script: Script;
  readonly expected: string[];
}

interface Reports {
  readonly got: string[];
  /** The run of the same script without its REPORTs, if one was needed. */
  readonly control?: Run;
  /** The positions that the control gave. */
  readonly noise: Found[];
}

export interface Trial extends Question, Reports {
  readonly run: Run;
  /** A run that is cut off decides nothing. `hangs` means that the program is proved at fault. */
  readonly result: 'right' | 'wrong' | 'cut off' | 'hangs';
}

export interface Failure extends Trial {
  /** Whether the program would have answered nothing more, as when it has left. */
  readonly wentSilent: boolean;
}

export async function runTrial(
  launch: Launch,
  style: Style,
  question: Question,
  wait: Wait,
): Promise<Trial> {
  const run = await launch(question.script, untilAnswered(style, question, wait));
  const reports = await findReports(launch, style, { ...question, run }, wait);
  const ungraded = { ...question, run, ...reports };
  return { ...ungraded, result: grade(style, ungraded, wait) };
}

/** Only a program that never exits is stopped when it has answered. */
function untilAnswered(style: Style, { expected }: Question, wait: Wait): Wait {
  const hasAnswered = (stdout: string) =>
    style.neverExits && hasReported(style, expected, positionsIn(stdout));
  return { ...wait, hasAnswered };
}

async function findReports(
  launch: Launch,
  style: Style,
  { script, expected, run }: Question & { run: Run },
  wait: Wait,
): Promise<Reports> {
  const found = positionsIn(run.stdout);
  if (isRightByWording(style, expected, found)) return { got: expected, noise: [] };

  const controlScript = withoutReports(script);
  // Anything past one position for each REPORT was printed after the input had ended.
  const asked = script.length - controlScript.length;
  if (!needsControl(style, expected, found, run)) {
    const got = reportsIn(style, expected, wordedAsReports(style, found), []);
    return { got: got.slice(0, asked), noise: [] };
  }

  const control = await launch(controlScript, controlWait(style, expected, found, run, wait));
  const noise = positionsIn(control.stdout);
  return { got: reportsIn(style, expected, found, noise).slice(0, asked), control, noise };
}

function grade(style: Style, trial: Omit<Trial, 'result'>, wait: Wait): Trial['result'] {
  const { expected, got, run, control } = trial;
  const hasTimedOut = run.ending === 'timed out';
  // Silence until the time is up is no answer, unless this program never exits anyway.
  if (hasTimedOut && expected.length === 0 && !style.neverExits) return 'cut off';
  if (control && isControlCutShort(style, expected, run, control, wait)) return 'cut off';
  if (opensWith(got, expected)) return 'right';

  // With no control, what looks like a wrong report may be noise.
  if (hasTimedOut && !control) return 'cut off';
  const isRightSoFar = firstDifference(trial) === got.length;
  return wasStopped(run) && isRightSoFar ? 'cut off' : 'wrong';
}

/** The index of the first report that is not the one expected. */
export function firstDifference({ expected, got }: Pick<Trial, 'expected' | 'got'>): number {
  const at = expected.findIndex((position, i) => position !== got[i]);
  return at < 0 ? expected.length : at;
}

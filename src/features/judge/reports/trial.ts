// One try of one script. The program is run on it and, unless its reports are plain to see, on a
// control: the same script without its REPORTs.
import type { Script } from '../cases/cases.js';
import { withoutReports } from './first-run.js';
import { lingers, type Launch, type Run, type Wait } from '../process/launch.js';
import { positionsIn, type Found } from './positions.js';
import { hasReported, isRightByWording, opensWith, reportsIn } from './reports.js';
import { withStandIns, wordedAsReports } from './reports.js';
import type { Style } from './style.js';

interface Question {
  readonly script: Script;
  readonly expected: string[];
}

export interface Trial extends Question {
  /** A run that is cut off decides nothing. `hangs` means that the program is proved at fault. */
  readonly result: 'right' | 'wrong' | 'cut off' | 'hangs';
  readonly got: string[];
  readonly run: Run;
  /** The positions that the control gave, if it was run. */
  readonly noise: Found[];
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
  const { script, expected } = question;
  const hasAnswered = (stdout: string) =>
    lingers(style.first) && hasReported(style, expected, positionsIn(stdout));
  const run = await launch(script, { ...wait, hasAnswered });
  const found = positionsIn(run.stdout);
  // Silence until the time is up is no answer, unless this program never exits anyway.
  const isTooLate = run.ending === 'timed out' && expected.length === 0 && !lingers(style.first);
  if (!isTooLate && isRightByWording(style, expected, found)) {
    return { ...question, result: 'right', got: expected, run, noise: [] };
  }

  const control = needsControl(style, expected, found, run)
    ? await launch(withoutReports(script), controlWait(style, expected, found, run, wait))
    : undefined;
  const noise = positionsIn(control?.stdout ?? '');
  const readable = control ? found : wordedAsReports(style, found);
  // Anything past one position for each REPORT was printed after the input had ended.
  const asked = script.length - withoutReports(script).length;
  const got = reportsIn(style, expected, readable, noise).slice(0, asked);

  const graded = { ...question, got, run, noise };
  const mayLackNoise = control?.ending === 'timed out' && !hadTimeEnough(style, graded, wait);
  if (isTooLate || mayLackNoise) return { ...graded, result: 'cut off' };
  if (opensWith(got, expected)) return { ...graded, result: 'right' };
  const isRightSoFar = firstDifference(graded) === got.length;
  const mayBeNoise = run.ending === 'timed out' && !control;
  const isCutOff = mayBeNoise || (lingers(run) && isRightSoFar);
  return { ...graded, result: isCutOff ? 'cut off' : 'wrong' };
}

/**
 * Whether a control that timed out had said all that it would. The control of a program that never
 * exits waits in vain when the run had a report too many, which is no sign of a slow machine.
 */
function hadTimeEnough({ first }: Style, trial: Omit<Trial, 'result'>, wait: Wait): boolean {
  const lacksUsualNoise = first.noise.length > 0 && trial.noise.length === 0;
  // A run with no report to wait for is given all its time, however quick it is.
  const wasSlow = trial.expected.length > 0 && trial.run.ms > wait.timeout / 2;
  return lingers(first) && !lacksUsualNoise && !wasSlow;
}

/** A control would only time out too, so after a time-out it is run only if wording is no guide. */
function needsControl(style: Style, expected: string[], found: Found[], run: Run): boolean {
  const possible = withStandIns(style, expected, found).length;
  const allStandOut = style.standsOut && wordedAsReports(style, found).length === possible;
  return found.length > 0 && !(run.ending === 'timed out' && allStandOut);
}

/**
 * A control has no last report to wait for. A program that never exits is stopped once the noise
 * that is due has come, and as long again as the run took.
 */
function controlWait(style: Style, expected: string[], found: Found[], run: Run, wait: Wait): Wait {
  const count = (some: Found[]) => wordedAsReports(style, some).length;
  const surplus = count(found) - expected.length * style.copies;
  const talksOncePlaced = expected.length > 0 && count(style.first.noise) > 0;
  const due = Math.max(surplus, talksOncePlaced ? 1 : 0);
  return {
    ...wait,
    grace: Math.min(run.ms, wait.timeout / 3),
    hasAnswered: (stdout) => lingers(style.first) && count(positionsIn(stdout)) >= due,
  };
}

/** The index of the first report that is not the one expected. */
export function firstDifference({ expected, got }: Pick<Trial, 'expected' | 'got'>): number {
  const at = expected.findIndex((position, i) => position !== got[i]);
  return at < 0 ? expected.length : at;
}

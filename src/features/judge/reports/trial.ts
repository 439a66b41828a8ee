// A trial is one test of one script: run the program, find its reports, and grade them.
import { isReport, withoutReports, type Script } from '../cases/script.js';
import { wasStopped, type Launch, type Run, type RunOptions } from '../process/launch.js';
import { controlRunOptions, isControlRunIncomplete, needsControlRun } from './control.js';
import { findPositions, type PrintedPosition } from './positions.js';
import type { OutputProfile } from './profile.js';
import {
  extractReports,
  hasPrintedAllReports,
  inReportFormat,
  isRightByFormatAlone,
  startsWithExpected,
  type RunOutput,
} from './reports.js';

export interface TrialInput extends Pick<RunOptions, 'fileLineEnds'> {
  readonly script: Script;
  /** The positions that a correct program reports for the script. */
  readonly expected: string[];
  /** Whether the script comes from one of the user's files, and not from a rule. */
  readonly isUserFile?: boolean;
}

interface Reports {
  /** The positions that this program reported. */
  readonly got: string[];
  /** The run of the same script without its REPORTs, if one was needed. */
  readonly control?: Run;
  /** The positions that `control` printed. */
  readonly noise: PrintedPosition[];
}

export interface Trial extends TrialInput, Reports {
  readonly run: Run;
  /**
   * `right` means that `got` starts with `expected`. `inconclusive` means that a run was stopped
   * before it could be shown right or wrong. Runner changes that to `hangs` once it has ruled out a
   * slow machine.
   */
  readonly result: 'right' | 'wrong' | 'inconclusive' | 'hangs';
}

export interface FailedTrial extends Trial {
  /**
   * Whether the program would have responded to no further REPORT, as when it had exited.
   */
  readonly stoppedResponding: boolean;
  /** The length of the script that was run, if `script` is only its start. */
  readonly uncutLength?: number;
}

/**
 * Runs a script, finds the reports in the output, and grades them against the expected ones. That
 * starts the program once, or twice if the script must also be run without its REPORTs. Never
 * retries.
 */
export async function runTrial(
  launch: Launch,
  profile: OutputProfile,
  { script, expected, fileLineEnds, isUserFile }: TrialInput,
  options: RunOptions,
): Promise<Trial> {
  const outputOf = (stdout: string) => ({ profile, expected, printed: findPositions(stdout) });
  // A program that exits by itself is left to do so. Any other is stopped after its reports.
  const hasPrintedEnough = (stdout: string) =>
    profile.neverExits && hasPrintedAllReports(outputOf(stdout));
  const run = await launch(script, { ...options, fileLineEnds, hasPrintedEnough });
  const reports = await findReports(
    launch,
    { script, fileLineEnds, run },
    outputOf(run.stdout),
    options,
  );
  const ungraded = { script, expected, fileLineEnds, isUserFile, run, ...reports };
  return { ...ungraded, result: grade(profile, ungraded, options) };
}

/**
 * Returns the reports in the output of `run`, at most one for each REPORT in the script. If their
 * format alone does not identify them, it runs the script again without its REPORTs to compare.
 */
async function findReports(
  launch: Launch,
  { script, fileLineEnds, run }: Pick<Trial, 'script' | 'fileLineEnds' | 'run'>,
  output: RunOutput,
  options: RunOptions,
): Promise<Reports> {
  if (isRightByFormatAlone(output)) return { got: output.expected, noise: [] };

  const controlScript = withoutReports(script);
  // Anything past one position for each REPORT was printed after the input had ended.
  const reportCount = script.length - controlScript.length;
  if (!needsControlRun(output, run)) {
    const printed = inReportFormat(output.profile, output.printed);
    return { got: extractReports({ ...output, printed }, []).slice(0, reportCount), noise: [] };
  }

  const control = await launch(controlScript, {
    ...controlRunOptions(output, run, options),
    fileLineEnds: fileLineEnds?.filter((_, i) => !isReport(script[i] ?? '')),
  });
  const noise = findPositions(control.stdout);
  return { got: extractReports(output, noise).slice(0, reportCount), control, noise };
}

/**
 * Compares the reports with the expected ones. Returns `right`, `wrong`, or `inconclusive` if a run
 * was stopped too early to tell. Never returns `hangs`.
 */
function grade(
  profile: OutputProfile,
  trial: Omit<Trial, 'result'>,
  options: RunOptions,
): Trial['result'] {
  const { script, expected, got, run, control } = trial;
  const neverExits = script.some(isReport) ? profile.neverExits : profile.neverExitsWithoutReport;
  const hasTimedOut = run.ending === 'timed out';
  // A timeout does not prove that there is no report, unless this program never exits anyway.
  if (hasTimedOut && expected.length === 0 && !neverExits) return 'inconclusive';
  if (isControlRunIncomplete(profile, trial, options)) return 'inconclusive';
  if (startsWithExpected(got, expected)) return 'right';

  // With no control run, what looks like a wrong report may be noise.
  if (hasTimedOut && !control) return 'inconclusive';
  const isRightSoFar = firstDifference(trial) === got.length;
  return wasStopped(run) && isRightSoFar ? 'inconclusive' : 'wrong';
}

/**
 * Returns the index of the first expected report that is wrong or missing, or else their number.
 */
export function firstDifference({ expected, got }: Pick<Trial, 'expected' | 'got'>): number {
  const at = expected.findIndex((position, i) => position !== got[i]);
  return at < 0 ? expected.length : at;
}

// A control run is a run of the same script without its REPORTs. The positions that it prints are
// noise: banners, prompts and confirmations, which must not be taken for reports.
import type { Run, RunOptions } from '../process/launch.js';
import { findPositions, type PrintedPosition } from './positions.js';
import type { OutputProfile } from './profile.js';
import { inReportFormat, possibleReports, type RunOutput } from './reports.js';

/**
 * Whether the script must be run again without its REPORTs, to tell which of the printed positions
 * are reports. True unless no position was printed, or `run` timed out and the format of each
 * line already tells. That exception saves waiting for a second timeout.
 */
export function needsControlRun(output: RunOutput, run: Run): boolean {
  const { profile, printed } = output;
  if (printed.length === 0) return false;
  if (run.ending !== 'timed out') return true;

  const mayHaveReportInNewFormat =
    possibleReports(output).length > inReportFormat(profile, printed).length;
  return mayHaveReportInNewFormat || !profile.reportFormatIsUnique;
}

/**
 * Returns the options for running a script without its REPORTs, given the `run` with them. There is
 * no last report to wait for. So a program that will not exit is stopped once it has printed as many
 * extra positions as `run` did, plus a grace period as long as `run` took (a third of the timeout
 * at most).
 */
export function controlRunOptions(output: RunOutput, run: Run, options: RunOptions): RunOptions {
  const { profile, expected, printed } = output;
  const count = (positions: PrintedPosition[]) => inReportFormat(profile, positions).length;
  const extra = count(printed) - expected.length * profile.copiesPerReport;
  const printsNoiseOncePlaced = expected.length > 0 && count(profile.firstRun.noise) > 0;
  const awaited = Math.max(extra, printsNoiseOncePlaced ? 1 : 0);
  return {
    ...options,
    grace: Math.min(run.ms, options.timeout / 3),
    hasPrintedEnough: (stdout) =>
      profile.neverExitsWithoutReport && count(findPositions(stdout)) >= awaited,
  };
}

/**
 * Whether `control`, the run without REPORTs, was made and timed out before it had printed all its
 * output. If so, it cannot show which positions in `run` are reports.
 */
export function isControlRunIncomplete(
  { firstRun, neverExitsWithoutReport }: OutputProfile,
  { expected, run, control }: { expected: string[]; run: Run; control?: Run },
  options: RunOptions,
): boolean {
  if (control?.ending !== 'timed out') return false;
  if (!neverExitsWithoutReport) return true;

  // If a program never exits and `run` had an extra report, the control run waits for noise that
  // never comes. So its timeout counts only together with another sign that the machine is slow.
  const lacksUsualNoise = firstRun.noise.length > 0 && findPositions(control.stdout).length === 0;
  // A run that expects no report always lasts until the timeout, so its time says nothing.
  const wasSlow = expected.length > 0 && run.ms > options.timeout / 2;
  return lacksUsualNoise || wasSlow;
}

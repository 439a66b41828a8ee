// A control is a run of a script without its REPORTs. Whatever positions it gives are noise.
import type { Run, RunOptions } from '../process/launch.js';
import { findPositions, type PrintedPosition } from './positions.js';
import { possibleReports, inReportFormat } from './reports.js';
import type { OutputProfile } from './profile.js';

/** A control would only time out too, so after a time-out it is run only if wording is no guide. */
export function needsControlRun(
  profile: OutputProfile,
  expected: string[],
  found: PrintedPosition[],
  run: Run,
): boolean {
  const possible = possibleReports(profile, expected, found).length;
  const allStandOut =
    profile.reportFormatIsUnique && inReportFormat(profile, found).length === possible;
  return found.length > 0 && !(run.ending === 'timed out' && allStandOut);
}

/**
 * A control has no last report to wait for. A program that never exits is stopped once the noise
 * that is due has come, and as long again as the run took.
 */
export function controlRunOptions(
  profile: OutputProfile,
  expected: string[],
  found: PrintedPosition[],
  run: Run,
  wait: RunOptions,
): RunOptions {
  const count = (some: PrintedPosition[]) => inReportFormat(profile, some).length;
  const surplus = count(found) - expected.length * profile.copies;
  const talksOncePlaced = expected.length > 0 && count(profile.first.noise) > 0;
  const due = Math.max(surplus, talksOncePlaced ? 1 : 0);
  return {
    ...wait,
    grace: Math.min(run.ms, wait.timeout / 3),
    hasAnswered: (stdout) => profile.neverExits && count(findPositions(stdout)) >= due,
  };
}

/** Whether a control was stopped before it had said all that it would. */
export function isControlRunIncomplete(
  { first, neverExits }: OutputProfile,
  expected: string[],
  run: Run,
  control: Run,
  wait: RunOptions,
): boolean {
  if (control.ending !== 'timed out') return false;
  if (!neverExits) return true;

  // For a program that never exits, a control waits in vain when the run had a report too many. So
  // its time-out counts only beside another sign of a slow machine.
  const lacksUsualNoise = first.noise.length > 0 && findPositions(control.stdout).length === 0;
  // A run with no report to wait for is given all its time, however quick it is.
  const wasSlow = expected.length > 0 && run.ms > wait.timeout / 2;
  return lacksUsualNoise || wasSlow;
}

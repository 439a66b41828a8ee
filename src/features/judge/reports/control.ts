// A control is a run of a script without its REPORTs. Whatever positions it gives are noise.
import type { Run, Wait } from '../process/launch.js';
import { positionsIn, type Found } from './positions.js';
import { withStandIns, wordedAsReports } from './reports.js';
import type { Style } from './style.js';

/** A control would only time out too, so after a time-out it is run only if wording is no guide. */
export function needsControl(style: Style, expected: string[], found: Found[], run: Run): boolean {
  const possible = withStandIns(style, expected, found).length;
  const allStandOut = style.standsOut && wordedAsReports(style, found).length === possible;
  return found.length > 0 && !(run.ending === 'timed out' && allStandOut);
}

/**
 * A control has no last report to wait for. A program that never exits is stopped once the noise
 * that is due has come, and as long again as the run took.
 */
export function controlWait(
  style: Style,
  expected: string[],
  found: Found[],
  run: Run,
  wait: Wait,
): Wait {
  const count = (some: Found[]) => wordedAsReports(style, some).length;
  const surplus = count(found) - expected.length * style.copies;
  const talksOncePlaced = expected.length > 0 && count(style.first.noise) > 0;
  const due = Math.max(surplus, talksOncePlaced ? 1 : 0);
  return {
    ...wait,
    grace: Math.min(run.ms, wait.timeout / 3),
    hasAnswered: (stdout) => style.neverExits && count(positionsIn(stdout)) >= due,
  };
}

/** Whether a control was stopped before it had said all that it would. */
export function isControlCutShort(
  { first, neverExits }: Style,
  expected: string[],
  run: Run,
  control: Run,
  wait: Wait,
): boolean {
  if (control.ending !== 'timed out') return false;
  if (!neverExits) return true;

  // For a program that never exits, a control waits in vain when the run had a report too many. So
  // its time-out counts only beside another sign of a slow machine.
  const lacksUsualNoise = first.noise.length > 0 && positionsIn(control.stdout).length === 0;
  // A run with no report to wait for is given all its time, however quick it is.
  const wasSlow = expected.length > 0 && run.ms > wait.timeout / 2;
  return lacksUsualNoise || wasSlow;
}

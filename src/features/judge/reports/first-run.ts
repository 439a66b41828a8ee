// The first script that a program is sent: PLACE, REPORT, PLACE, REPORT. It is run with and without
// its REPORTs, to learn whether the program reports at all, and in what format.
import type { Table } from '../../../core/table.js';
import { placeAndReport, withoutReports, type Script } from '../cases/script.js';
import { wasStopped, type Launch, type Run, type RunOptions } from '../process/launch.js';
import { allPrintedInOrder, findPositions, type PrintedPosition } from './positions.js';

export interface FirstRun extends Run {
  readonly script: Script;
  readonly lineEnd: string;
  /** The two positions that a correct program reports. */
  readonly expected: readonly [string, string];
  /** The positions that were printed when the script was run without its REPORTs. */
  readonly noise: PrintedPosition[];
  /** Whether the run without REPORTs had to be stopped, although the run with them exited. */
  readonly noiseMayBeIncomplete?: boolean;
}

/**
 * Runs the first script (two PLACEs, each with a REPORT), and then the same without its REPORTs.
 */
export async function runFirstScriptAndControl(
  launch: Launch,
  table: Table,
  options: RunOptions,
): Promise<FirstRun> {
  return addControlRun(launch, await runFirstScript(launch, table, options), options);
}

/** Runs a script of two PLACEs, each with a REPORT. `noise` stays empty until `addControlRun`. */
export async function runFirstScript(
  launch: Launch,
  table: Table,
  options: RunOptions,
): Promise<FirstRun> {
  // X and Y are equal, so that even a program that swaps them can be judged.
  const middle = Math.min(table.width, table.height) >> 1;
  const expected = [`${middle},${middle},NORTH`, '0,0,WEST'] as const;
  const script = expected.flatMap(placeAndReport);
  const hasPrintedEnough = (stdout: string) =>
    allPrintedInOrder([...expected], findPositions(stdout));
  const run = await launch(script, { ...options, hasPrintedEnough });

  return { ...run, script, lineEnd: options.lineEnd ?? '\n', expected, noise: [] };
}

/**
 * Runs the first script again without its REPORTs, and returns `run` with the positions printed as
 * its `noise`, and with the shorter of the two times. If `run` printed no position, returns it
 * unchanged.
 */
export async function addControlRun(
  launch: Launch,
  run: FirstRun,
  options: RunOptions,
): Promise<FirstRun> {
  const { script, expected } = run;
  const count = findPositions(run.stdout).length;
  if (count === 0) return run;
  const hasPrintedEnough = (stdout: string) =>
    wasStopped(run) && findPositions(stdout).length >= count - expected.length;
  const control = await launch(withoutReports(script), { ...options, hasPrintedEnough });
  // The first run may have compiled the program, so the second may be the better measure of its
  // speed.
  const ms = Math.min(run.ms, control.ms);
  const noiseMayBeIncomplete = wasStopped(control) && !wasStopped(run);
  return { ...run, ms, noise: findPositions(control.stdout), noiseMayBeIncomplete };
}

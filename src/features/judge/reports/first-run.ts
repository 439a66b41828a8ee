// The first, easy script, and its control: the same script without its REPORTs.
import type { Table } from '../../../core/table.js';
import { placeAndReport, withoutReports, type Script } from '../cases/script.js';
import { wasStopped, type Launch, type Run, type Wait } from '../process/launch.js';
import { haveCome, positionsIn, type Found } from './positions.js';

export interface FirstRun extends Run {
  readonly script: Script;
  readonly answers: readonly [string, string];
  /** The positions that come when the script's REPORTs are left out. */
  readonly noise: Found[];
  /** Whether that second run had to be stopped though the first did not, and may have lost noise. */
  readonly mayLackNoise?: boolean;
}

export async function runFirstAndControl(launch: Launch, table: Table, wait: Wait) {
  return withNoise(launch, await runFirst(launch, table, wait), wait);
}

export async function runFirst(launch: Launch, table: Table, wait: Wait): Promise<FirstRun> {
  // With X and Y alike, even a program that swaps them gets this far.
  const middle = Math.min(table.width, table.height) >> 1;
  const answers = [`${middle},${middle},NORTH`, '0,0,WEST'] as const;
  const script = answers.flatMap(placeAndReport);
  const hasAnswered = (stdout: string) => haveCome([...answers], positionsIn(stdout));
  const run = await launch(script, { ...wait, hasAnswered });

  return { ...run, script, answers, noise: [] };
}

/** Runs the control, unless there is no position that could be noise. */
export async function withNoise(launch: Launch, run: FirstRun, wait: Wait): Promise<FirstRun> {
  const { script, answers } = run;
  const count = positionsIn(run.stdout).length;
  if (count === 0) return run;
  const hasNoise = (stdout: string) =>
    wasStopped(run) && positionsIn(stdout).length >= count - answers.length;
  const control = await launch(withoutReports(script), { ...wait, hasAnswered: hasNoise });
  // The first start may have compiled the program, so the second tells how long one takes.
  const ms = Math.min(run.ms, control.ms);
  const mayLackNoise = wasStopped(control) && !wasStopped(run);
  return { ...run, ms, noise: positionsIn(control.stdout), mayLackNoise };
}

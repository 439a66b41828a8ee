// The first, easy script, and its control: the same script without its REPORTs.
import type { Table } from '../../../core/table.js';
import { placeAndReport, withoutReports, type Script } from '../cases/script.js';
import { wasStopped, type Launch, type Run, type RunOptions } from '../process/launch.js';
import { allPrintedInOrder, findPositions, type PrintedPosition } from './positions.js';

export interface FirstRun extends Run {
  readonly script: Script;
  readonly answers: readonly [string, string];
  /** The positions that come when the script's REPORTs are left out. */
  readonly noise: PrintedPosition[];
  /** Whether that second run had to be stopped though the first did not, and may have lost noise. */
  readonly noiseMayBeIncomplete?: boolean;
}

export async function runFirstScriptAndControl(launch: Launch, table: Table, wait: RunOptions) {
  return addControlRun(launch, await runFirstScript(launch, table, wait), wait);
}

export async function runFirstScript(
  launch: Launch,
  table: Table,
  wait: RunOptions,
): Promise<FirstRun> {
  // With X and Y alike, even a program that swaps them gets this far.
  const middle = Math.min(table.width, table.height) >> 1;
  const answers = [`${middle},${middle},NORTH`, '0,0,WEST'] as const;
  const script = answers.flatMap(placeAndReport);
  const hasAnswered = (stdout: string) => allPrintedInOrder([...answers], findPositions(stdout));
  const run = await launch(script, { ...wait, hasAnswered });

  return { ...run, script, answers, noise: [] };
}

/** Runs the control, unless there is no position that could be noise. */
export async function addControlRun(
  launch: Launch,
  run: FirstRun,
  wait: RunOptions,
): Promise<FirstRun> {
  const { script, answers } = run;
  const count = findPositions(run.stdout).length;
  if (count === 0) return run;
  const hasNoise = (stdout: string) =>
    wasStopped(run) && findPositions(stdout).length >= count - answers.length;
  const control = await launch(withoutReports(script), { ...wait, hasAnswered: hasNoise });
  // The first start may have compiled the program, so the second tells how long one takes.
  const ms = Math.min(run.ms, control.ms);
  const noiseMayBeIncomplete = wasStopped(control) && !wasStopped(run);
  return { ...run, ms, noise: findPositions(control.stdout), noiseMayBeIncomplete };
}

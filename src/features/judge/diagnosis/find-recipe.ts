// Tries each recipe (another way to run the command) on a program that gave no report.
import type { Table } from '../../../core/table.js';
import { placeAndReport } from '../cases/script.js';
import type { Launch, LaunchFactory, Run, RunOptions } from '../process/launch.js';
import { takesPath, type Shell } from '../process/shell.js';
import { addControlRun, runFirstScript } from '../reports/first-run.js';
import { findPositions } from '../reports/positions.js';
import { buildProfile } from '../reports/profile.js';
import { extractReports, startsWithExpected } from '../reports/reports.js';
import { runTrial } from '../reports/trial.js';
import { recipesFor, type Recipe } from './recipes.js';
import { TimeBudget } from './time-budget.js';

/**
 * Tries other ways to run the command, such as with a path or in lower case, and returns the first
 * with which the program gives reports. Returns undefined if none works within the time budget. A
 * recipe whose tool is not installed simply fails.
 */
export async function findWorkingRecipe(
  { command, settings, shell }: { command: string; settings: Table; shell: Shell },
  firstRun: Run,
  launchFor: LaunchFactory,
): Promise<Recipe | undefined> {
  const budget = new TimeBudget(firstRun);
  const suited = recipesFor(shell).filter(({ allowsPath }) => allowsPath ?? !takesPath(command));
  for (const recipe of suited) {
    const launch = budget.limit(launchFor(recipe.apply(command)));
    const works = await obeysCommands(launch, settings, budget.runOptions);
    if (budget.isUsedUp) break;
    if (works) return recipe;
  }
  return undefined;
}

/**
 * Whether the program, started by `launch`, obeys PLACE and REPORT: it prints a position of the
 * first script, and gets either that script or the smoke test right.
 */
async function obeysCommands(launch: Launch, table: Table, options: RunOptions): Promise<boolean> {
  const run = await runFirstScript(launch, table, options);
  const expected = [...run.expected];
  const printed = findPositions(run.stdout);
  // Not any position will do: a program that has misread the script may report where its robot
  // starts.
  if (!printed.some(({ position }) => expected.includes(position))) return false;

  const withNoise = await addControlRun(launch, run, options);
  const profile = buildProfile(withNoise);
  if (!profile || withNoise.noiseMayBeIncomplete) return false;
  const reports = extractReports({ profile, expected, printed }, withNoise.noise);
  if (startsWithExpected(reports, expected)) return true;

  // A right position may be a coincidence: a program may take the script's values as replies to its
  // first questions. The smoke test rules that out. A program that reports only once passes it.
  const position = profile.smokeTestPosition;
  const smokeTest = { script: placeAndReport(position), expected: [position] };
  return (await runTrial(launch, profile, smokeTest, options)).result === 'right';
}

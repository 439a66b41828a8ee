// Tries a shell's recipes on a program that gave no report.
import type { Table } from '../../../core/table.js';
import type { Launch, LaunchFactory, Run, RunOptions } from '../process/launch.js';
import { takesPath, type Shell } from '../process/shell.js';
import { runFirstScript, addControlRun } from '../reports/first-run.js';
import { placeAndReport } from '../cases/script.js';
import { findPositions } from '../reports/positions.js';
import { startsWithExpected, extractReports } from '../reports/reports.js';
import { buildProfile, type OutputProfile } from '../reports/profile.js';
import { runTrial } from '../reports/trial.js';
import { recipesFor, type Recipe } from './recipes.js';
import { TimeBudget } from './time-budget.js';

/** The first recipe that brings reports. One whose tool is missing simply brings none. */
export async function findWorkingRecipe(
  { command, settings, shell }: { command: string; settings: Table; shell: Shell },
  first: Run,
  launchFor: LaunchFactory,
): Promise<Recipe | undefined> {
  const tries = new TimeBudget(first);
  const suited = recipesFor(shell).filter(({ allowsPath }) => allowsPath ?? !takesPath(command));
  for (const recipe of suited) {
    const launch = tries.inTimeLeft(launchFor(recipe.apply(command)));
    const works = await bringsReports(launch, settings, tries.wait);
    if (tries.areOver) break;
    if (works) return recipe;
  }
  return undefined;
}

async function bringsReports(launch: Launch, table: Table, wait: RunOptions): Promise<boolean> {
  const run = await runFirstScript(launch, table, wait);
  // One must be right: a program that has misread the script may report where its robot starts.
  if (!findPositions(run.stdout).some(({ position }) => run.expected.includes(position)))
    return false;
  const tried = await addControlRun(launch, run, wait);
  const profile = buildProfile(tried);
  return !tried.noiseMayBeIncomplete && profile !== undefined && obeys(launch, profile, wait);
}

/**
 * One right report may be chance: the script's values can answer a program's opening questions. It
 * is no chance if that PLACE and REPORT work by themselves, as in a program that reports only once.
 */
async function obeys(launch: Launch, profile: OutputProfile, wait: RunOptions): Promise<boolean> {
  const { firstRun: first, smokeTestPosition } = profile;
  const answers = [...first.expected];
  const reports = extractReports(profile, answers, findPositions(first.stdout), first.noise);
  if (startsWithExpected(reports, answers)) return true;
  const easy = { script: placeAndReport(smokeTestPosition), expected: [smokeTestPosition] };
  return (await runTrial(launch, profile, easy, wait)).result === 'right';
}

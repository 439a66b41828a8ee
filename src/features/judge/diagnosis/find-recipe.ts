// Tries a shell's recipes on a program that gave no report.
import type { Table } from '../../../core/table.js';
import type { Launch, LauncherOf, Run, Wait } from '../process/launch.js';
import { takesPath, type Shell } from '../process/shell.js';
import { runFirst, withNoise } from '../reports/first-run.js';
import { placeAndReport } from '../cases/script.js';
import { positionsIn } from '../reports/positions.js';
import { opensWith, reportsIn } from '../reports/reports.js';
import { styleOf, type Style } from '../reports/style.js';
import { runTrial } from '../reports/trial.js';
import { recipesFor, type Recipe } from './recipes.js';
import { ShortTries } from './short-tries.js';

/** The first recipe that brings reports. One whose tool is missing simply brings none. */
export async function workingRecipe(
  { command, settings, shell }: { command: string; settings: Table; shell: Shell },
  first: Run,
  launcherOf: LauncherOf,
): Promise<Recipe | undefined> {
  const tries = new ShortTries(first);
  const suited = recipesFor(shell).filter(({ allowsPath }) => allowsPath ?? !takesPath(command));
  for (const recipe of suited) {
    const launch = tries.inTimeLeft(launcherOf(recipe.apply(command)));
    const works = await bringsReports(launch, settings, tries.wait);
    if (tries.areOver) break;
    if (works) return recipe;
  }
  return undefined;
}

async function bringsReports(launch: Launch, table: Table, wait: Wait): Promise<boolean> {
  const run = await runFirst(launch, table, wait);
  // One must be right: a program that has misread the script may report where its robot starts.
  if (!positionsIn(run.stdout).some(({ position }) => run.answers.includes(position))) return false;
  const tried = await withNoise(launch, run, wait);
  const style = styleOf(tried);
  return !tried.mayLackNoise && style !== undefined && obeys(launch, style, wait);
}

/**
 * One right report may be chance: the script's values can answer a program's opening questions. It
 * is no chance if that PLACE and REPORT work by themselves, as in a program that reports only once.
 */
async function obeys(launch: Launch, style: Style, wait: Wait): Promise<boolean> {
  const { first, easyAnswer } = style;
  const answers = [...first.answers];
  const reports = reportsIn(style, answers, positionsIn(first.stdout), first.noise);
  if (opensWith(reports, answers)) return true;
  const easy = { script: placeAndReport(easyAnswer), expected: [easyAnswer] };
  return (await runTrial(launch, style, easy, wait)).result === 'right';
}

// What to tell someone whose program gave no report: a recipe that works, or else a list of cures.
import { DEFAULT_SIDE } from '../../../core/table.js';
import { printable } from '../../../view/text.js';
import type { Settings } from '../cases/cases.js';
import type { LauncherOf } from '../process/launch.js';
import type { Shell } from '../process/shell.js';
import type { FirstRun } from '../reports/first-run.js';
import { workingRecipe } from './recipes.js';
import { factAboutPositions, neverStarted, whyNeverStarted } from './symptoms.js';

export interface Refused {
  readonly command: string;
  readonly settings: Settings;
  readonly shell: Shell;
  /** The path of the page that lists every recipe. */
  readonly recipesPage: string;
}

export async function adviceOn(
  refused: Refused,
  first: FirstRun,
  launcherOf: LauncherOf,
): Promise<string> {
  const { command, settings, shell, recipesPage } = refused;
  if (neverStarted(command, first)) return `${whyNeverStarted(command, first)}\n`;

  const more = `For more ways to run it, see the recipes in ${printable(recipesPage)}\n`;
  const recipe = await workingRecipe(refused, first, launcherOf);
  if (!recipe) {
    const fact = await factAboutPositions(first, launcherOf(command));
    return [...(fact ? [fact] : []), ...curesFor(shell), more].join('\n');
  }

  const pasted = shell.forPasting(recipe.apply(command));
  if (!pasted) return `It answers when ${recipe.when}.\n${more}`;
  const words = ['toy-robot', ...optionsFor(settings), '--judge', pasted];
  return `It answers when ${recipe.when}. Judge it with:\n  ${words.join(' ')}\n`;
}

/** The same for every program, because a guess from its output would mislead some. */
function curesFor(shell: Shell): string[] {
  return [
    'No other way that was tried brought a report. A report is X, Y and a direction',
    'spelt out, in that order and on one line, such as 0,1,NORTH.',
    'If the program runs by itself, look for what it does in this list:',
    "  is given a file's name        write {} in place of that name",
    ...shell.cures,
    '  wants other commands          FILTER | PROGRAM',
    '  the same, and reads a file    FILTER < {} > FILE && PROGRAM (writes over FILE)',
    '  reports in another form       PROGRAM | FILTER',
    '  never exits                   make it flush its output, as python -u does',
    'If the command starts with cd DIR &&, keep that at the start of the line.',
  ];
}

function optionsFor({ width, height, lenient }: Settings): string[] {
  return [
    ...(width === DEFAULT_SIDE ? [] : [`--width ${width}`]),
    ...(height === DEFAULT_SIDE ? [] : [`--height ${height}`]),
    ...(lenient ? ['--lenient'] : []),
  ];
}

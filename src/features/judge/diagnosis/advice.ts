// What to tell someone whose program gave no report: a recipe that works, or else a list of cures.
import { DEFAULT_SIDE } from '../../../core/table.js';
import { printable } from '../../../view/text.js';
import type { Settings } from '../cases/cases.js';
import type { LaunchFactory } from '../process/launch.js';
import type { Shell } from '../process/shell.js';
import type { FirstRun } from '../reports/first-run.js';
import { findWorkingRecipe } from './find-recipe.js';
import { manualFixesFor } from './manual-fixes.js';
import { describePositionsSeen, neverStarted, whyNeverStarted } from './symptoms.js';

export interface AdviceRequest {
  readonly command: string;
  readonly settings: Settings;
  readonly shell: Shell;
  /** The path of the page that lists every recipe. */
  readonly recipesPage: string;
}

export async function adviceOn(
  refused: AdviceRequest,
  first: FirstRun,
  launchFor: LaunchFactory,
): Promise<string> {
  const { command, settings, shell, recipesPage } = refused;
  if (neverStarted(command, first)) return `${whyNeverStarted(command, first)}\n`;

  const more = `For more ways to run it, see the recipes in ${printable(recipesPage)}\n`;
  const recipe = await findWorkingRecipe(refused, first, launchFor);
  if (!recipe) {
    const fact = await describePositionsSeen(first, launchFor(command));
    return [...(fact ? [fact] : []), ...manualFixesFor(shell), more].join('\n');
  }

  const pasted = shell.quoteForPasting(recipe.apply(command));
  if (!pasted) return `It answers when ${recipe.when}.\n${more}`;
  const words = ['toy-robot', ...optionsFor(settings), '--judge', pasted];
  return `It answers when ${recipe.when}. Judge it with:\n  ${words.join(' ')}\n`;
}

function optionsFor({ width, height, lenient }: Settings): string[] {
  return [
    ...(width === DEFAULT_SIDE ? [] : [`--width ${width}`]),
    ...(height === DEFAULT_SIDE ? [] : [`--height ${height}`]),
    ...(lenient ? ['--lenient'] : []),
  ];
}

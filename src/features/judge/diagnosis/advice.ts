// What to tell a user whose program gave no report.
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
  /** The user's own command files, if any. */
  readonly paths: readonly string[];
  readonly settings: Settings;
  /** Whether a note gives status 1. */
  readonly strict?: boolean;
  readonly shell: Shell;
  /** The path of the page that lists every recipe. */
  readonly recipesPage: string;
}

/**
 * Returns the advice to print for a program that gave no report. It is one of three things: that
 * the program could not start, another command line that was tried and works, or a list
 * of fixes for the user to try. It may run the program several times.
 */
export async function adviceOn(
  request: AdviceRequest,
  firstRun: FirstRun,
  launchFor: LaunchFactory,
): Promise<string> {
  const { command, paths, shell, recipesPage } = request;
  if (neverStarted(command, firstRun)) return `${whyNeverStarted(command, firstRun)}\n`;

  const more = `For more ways to run it, see the recipes in ${printable(recipesPage)}\n`;
  const recipe = await findWorkingRecipe(request, firstRun, launchFor);
  if (!recipe) {
    const fact = await describePositionsSeen(firstRun, launchFor(command));
    return [...(fact ? [fact] : []), ...manualFixesFor(shell), more].join('\n');
  }

  const pasted = [recipe.apply(command), ...paths].map(shell.quoteForPasting);
  if (pasted.includes(undefined)) return `It answers when ${recipe.when}.\n${more}`;
  const words = ['toy-robot', ...optionsFor(request), '--judge', ...pasted];
  return `It answers when ${recipe.when}. Judge it with:\n  ${words.join(' ')}\n`;
}

/**
 * Returns the command-line options, such as `--width 6`, for the settings that are not the default.
 */
function optionsFor({ settings: { width, height, lenient }, strict }: AdviceRequest): string[] {
  return [
    ...(width === DEFAULT_SIDE ? [] : [`--width ${width}`]),
    ...(height === DEFAULT_SIDE ? [] : [`--height ${height}`]),
    ...(lenient ? ['--lenient'] : []),
    ...(strict ? ['--strict'] : []),
  ];
}

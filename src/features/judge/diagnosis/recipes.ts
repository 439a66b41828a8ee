// Ways to run a program that does not simply read standard input. None writes a file of the user's.
import type { Table } from '../../../core/table.js';
import { reportFrom, runFirst, withNoise } from '../reports/first-run.js';
import type { Launch, LauncherOf, Wait } from '../process/launch.js';
import { positionsIn } from '../reports/positions.js';
import { asArgument, grouped, takesPath } from '../process/shell-words.js';
import { IS_WINDOWS } from '../process/shell.js';
import { opensWith, reportsIn } from '../reports/reports.js';
import type { ShortTries } from './short-tries.js';
import { styleOf, type Style } from '../reports/style.js';
import { runTrial } from '../reports/trial.js';

interface Recipe {
  /** Completes "It answers when". */
  readonly when: string;
  readonly apply: (command: string) => string;
  /** A command with `{}` has chosen where its script goes, so most recipes do not suit it. */
  readonly suitsPath?: true;
  readonly suitsWindows?: true;
}

const fedBy = (source: string) => (command: string) => `${source} | ${grouped(command)}`;
/** `script` runs $SHELL, which may be fish or nologin. */
const inTerminal = (command: string) =>
  `SHELL=/bin/sh script -E never -qec ${asArgument(command)} /dev/null`;

export const RECIPES: readonly Recipe[] = [
  {
    when: 'its standard error is read too',
    apply: (command) => `${grouped(command)} 2>&1`,
    suitsPath: true,
    suitsWindows: true,
  },
  { when: 'it is given a path', apply: (command) => `${command} {}`, suitsWindows: true },
  { when: 'a path is typed at its prompt', apply: fedBy('echo {}') },
  { when: 'its commands are in lower case', apply: fedBy('tr A-Z a-z') },
  { when: 'its commands have spaces for commas', apply: fedBy("tr , ' '") },
  { when: 'each value is on a line of its own', apply: fedBy(String.raw`tr ' ,' '\n\n'`) },
  { when: 'a blank line follows its commands', apply: fedBy('(cat; echo)') },
  { when: 'it has a terminal', apply: inTerminal, suitsPath: true },
  {
    // Node's readline drops lines that arrive together. If its output is no terminal, it leaves the
    // input's terminal to hand them over one by one.
    when: 'a terminal hands it one line at a time, so it probably loses lines that arrive together',
    apply: (command) => inTerminal(`${grouped(command)} | cat`),
  },
];

/** The first recipe that brings reports. One whose tool is missing simply brings none. */
export async function workingRecipe(
  command: string,
  tries: ShortTries,
  table: Table,
  launcherOf: LauncherOf,
): Promise<Recipe | undefined> {
  const suits = ({ suitsPath, suitsWindows }: Recipe) =>
    (suitsPath ?? !takesPath(command)) && (suitsWindows ?? !IS_WINDOWS);

  for (const recipe of RECIPES.filter(suits)) {
    const launch = tries.inTimeLeft(launcherOf(recipe.apply(command)));
    const works = await bringsReports(launch, table, tries.wait);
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
  const easy = { script: reportFrom(easyAnswer), expected: [easyAnswer] };
  return (await runTrial(launch, style, easy, wait)).result === 'right';
}

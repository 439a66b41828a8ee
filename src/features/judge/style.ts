// How a program prints, learnt from a first, easy script. Only one of these lines is a report:
//
//   Welcome! Try 0,1,NORTH     noise: it also comes when the script's REPORTs are left out
//   > PLACE 2,2,NORTH          an echo: it follows the word PLACE
//   Output: 2,2,NORTH          a report, whose wording is "Output:,"
import type { Table } from '../../core/table.js';
import type { Script } from './cases.js';
import type { Launch, Run, Wait } from './launch.js';
import { compare, haveCome, positionsIn, without, type Found } from './reports.js';

export interface FirstRun extends Run {
  readonly script: Script;
  readonly answers: string[];
  readonly noise: Found[];
}

export interface Style {
  readonly first: FirstRun;
  readonly wording: string;
  /** Whether every report has that wording. */
  readonly keepsWording: boolean;
  /** How many times it prints each report. */
  readonly copies: number;
}

/** The first script's opening PLACE and REPORT. */
export const easyScript = ({ first }: Style) => first.script.slice(0, 2);

export const withoutReports = (script: Script) => script.filter((line) => line !== 'REPORT');

export async function runFirst(launch: Launch, table: Table, wait: Wait): Promise<FirstRun> {
  // With X and Y alike, even a program that swaps them gets this far.
  const middle = Math.min(table.width, table.height) >> 1;
  const answers = [`${middle},${middle},NORTH`, '0,0,WEST'];
  const script = answers.flatMap((position) => [`PLACE ${position}`, 'REPORT']);
  const hasAnswered = (stdout: string) => haveCome(answers, positionsIn(stdout));
  const run = await launch(script, { ...wait, hasAnswered });

  const count = positionsIn(run.stdout).length;
  if (count === 0) return { ...run, script, answers, noise: [] };
  const hasNoise = (stdout: string) =>
    lingers(run) && positionsIn(stdout).length >= count - answers.length;
  const muted = await launch(withoutReports(script), { ...wait, hasAnswered: hasNoise });
  // The first start may have compiled the program, so the second tells how long one takes.
  return {
    ...run,
    ms: Math.min(run.ms, muted.ms),
    script,
    answers,
    noise: positionsIn(muted.stdout),
  };
}

/** Whether the program had to be stopped. */
export const lingers = ({ ending }: Run) => typeof ending === 'string';

/** Gives nothing if no report can be found. */
export function styleOf(first: FirstRun): Style | undefined {
  const { stdout, answers, noise } = first;
  const isAnswer = ({ position }: Found) => answers.includes(position);
  // A position with nothing around it is a report even if it is wrong.
  const isBare = ({ wording }: Found) => /^(output:)?,$/i.test(wording);

  const added = without(positionsIn(stdout), noise);
  const noisy = new Set(noise.map(({ wording }) => wording));
  const distinct = added.filter(({ wording }) => !noisy.has(wording));
  const report = distinct.find(isAnswer) ?? added.find(isAnswer) ?? distinct.find(isBare);
  if (!report) return undefined;

  const reports = wordedAs(report, added);
  const copies = Math.min(
    ...answers.map((answer) => reports.filter(({ position }) => position === answer).length),
  );
  return { first, wording: report.wording, keepsWording: copies > 0, copies: copies || 1 };
}

/** Whether all the reports have come. Wrong ones count only where their wording sets them apart. */
export function hasReported(style: Style, expected: string[], found: Found[]): boolean {
  const awaited = repeated(style, expected);
  const standsOut = style.keepsWording && wordedAs(style, style.first.noise).length === 0;
  if (standsOut) return wordedAs(style, found).length >= Math.max(awaited.length, 1);
  return awaited.length > 0 && haveCome(awaited, found);
}

export function grade(style: Style, expected: string[], found: Found[], noise: Found[]) {
  const awaited = repeated(style, expected);
  // Most programs word every report alike, which sets reports apart. The others are read whole.
  const readings = [
    compare(wordedAs(style, found), awaited, wordedAs(style, noise)),
    compare(found, awaited, noise),
  ];
  const reports = without(style.keepsWording ? wordedAs(style, found) : found, noise);
  const got = reports.filter((_, i) => i % style.copies === 0).map(({ position }) => position);
  // Taking out noise can change the order of reports, but a short reading has them all in place.
  const isInOrder = readings.every((reading) => reading === 'short');
  return {
    isRight: readings.includes('right'),
    isShort: readings.includes('short'),
    got: isInOrder ? expected.slice(0, got.length) : got,
  };
}

function wordedAs({ wording }: { wording: string }, found: Found[]): Found[] {
  return found.filter((each) => each.wording === wording);
}

function repeated({ copies }: Style, positions: string[]): string[] {
  return positions.flatMap((position) => new Array<string>(copies).fill(position));
}

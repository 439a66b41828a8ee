// How a program prints, learnt from the first run. Only one of these lines is a report:
//
//   Welcome! Try 0,1,NORTH     noise: it also comes when the script's REPORTs are left out
//   > PLACE 2,2,NORTH          an echo: it follows the word PLACE
//   Output: 2,2,NORTH          a report, whose wording is "Output:,"
//   Status: 2,2,NORTH          talk: it follows a REPORT too, but the noise has its wording
import type { Script } from './cases.js';
import { reportFrom, type FirstRun } from './first-run.js';
import { withoutNoise } from './noise.js';
import { positionsIn, positionsOf, type Found } from './positions.js';

const WITH_COMMAS = /\d ?, ?-?[\d.]+[ ,]+[a-z]+$/i;
const BARE = /^\s*(output:\s*)?-?[\d.]+ ?, ?-?[\d.]+[ ,]+[a-z]+$/i;

/** With this many positions from the first script, a program is printing for ever. */
const ENDLESS = 100;

export interface Style {
  readonly first: FirstRun;
  /** A PLACE and a REPORT that the program has answered. */
  readonly easyScript: Script;
  readonly reportWordings: ReadonlySet<string>;
  /** Every other wording in the first run: banners, prompts, status lines and summaries. */
  readonly talkWordings: ReadonlySet<string>;
  /** Whether no noise so far has been worded like a report. */
  readonly standsOut: boolean;
  /** Whether the REPORTs added their answers and nothing else, such as a status line. */
  readonly addsOnlyReports: boolean;
  /** How many times it prints each report. */
  readonly copies: number;
  /** Whether it prints reports again when its input has ended. */
  readonly repeatsAtEnd: boolean;
  /** Whether the noise ends in a position that a run with REPORTs has less often, or not at all. */
  readonly hasUnevenEnd: boolean;
}

/** Gives nothing if no report can be found. */
export function styleOf(first: FirstRun): Style | undefined {
  const { stdout, answers, noise } = first;
  const found = positionsIn(stdout);
  const gone = without(found, noise).slice(0, ENDLESS);
  const firstReports = reportsAmong(gone, first);
  if (firstReports.length === 0) return undefined;

  const reportWordings = wordingsOf(firstReports);
  const isLikeReport = ({ wording }: Found) => reportWordings.has(wording);
  const alike = (list: Found[]) => positionsOf(list.filter(isLikeReport));
  const reports = alike(gone);
  const added = withoutNoise(positionsOf(found), positionsOf(noise), [...answers]);
  const addsOnlyReports = added.join() === answers.join();
  const copies = addsOnlyReports ? 1 : copiesIn(reports, answers[1]);
  const isEndless = alike(noise).length > ENDLESS;
  const reportsIfNeverAsked =
    alike(found).join() === answers.join() && alike(noise).join() === answers[1];

  return {
    first,
    easyScript: reportFrom(answers.find((answer) => reports.includes(answer)) ?? answers[0]),
    reportWordings,
    talkWordings: wordingsOf([...found, ...noise].filter((each) => !isLikeReport(each))),
    standsOut: alike(noise).length === 0,
    addsOnlyReports,
    copies,
    repeatsAtEnd: reports.length > copies * answers.length,
    hasUnevenEnd: !addsOnlyReports && (isEndless || reportsIfNeverAsked),
  };
}

/** The first report and, if the program varies its wording, the second. */
function reportsAmong(gone: Found[], { answers, noise }: FirstRun): Found[] {
  const isLastAnswer = ({ position }: Found) => position === answers[1];
  const followsRobot = ({ wording, position }: Found) =>
    gone.some((other) => other.wording === wording && other.position !== position);
  // Numbers that are wrong may be no coordinates at all, unless they are written as a report is.
  const couldBeReport = (each: Found) =>
    answers.includes(each.position) ||
    BARE.test(each.text) ||
    (WITH_COMMAS.test(each.text) && followsRobot(each));

  const lastAnswerAt = gone.findIndex(isLastAnswer);
  const atFirstReport = lastAnswerAt > 0 ? gone.slice(0, lastAnswerAt) : gone;
  // A prompt or a status line also goes away with its REPORT, but other commands get one too.
  const noisy = wordingsOf(noise);
  const isDistinct = ({ wording }: Found) => !noisy.has(wording);
  const distinct = atFirstReport.filter(isDistinct);
  const report = (distinct.length > 0 ? distinct : atFirstReport).find(couldBeReport);
  if (!report) return [];

  const reworded = gone.find(
    (each) => isLastAnswer(each) && isDistinct(each) && !followsRobot(each),
  );
  return reworded && !followsRobot(report) ? [report, reworded] : [report];
}

/** The reports before the last answer are the copies of the first, so a summary adds none. */
function copiesIn(reports: string[], lastAnswer: string): number {
  const half = Math.ceil(reports.length / 2);
  return Math.max(Math.min(reports.indexOf(lastAnswer), half), 1);
}

/** What is left of `found` when each of `noise` has been taken out once. */
function without(found: Found[], noise: Found[]): Found[] {
  const keyOf = ({ wording, position }: Found) => `${wording} ${position}`;
  const counts = new Map<string, number>();
  for (const key of noise.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return found.filter((each) => {
    const count = counts.get(keyOf(each)) ?? 0;
    counts.set(keyOf(each), count - 1);
    return count <= 0;
  });
}

const wordingsOf = (found: Found[]) => new Set(found.map(({ wording }) => wording));

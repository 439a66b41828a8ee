// Picks out the first run's reports, before anything is known of how the program words them.
import type { FirstRun } from './first-run.js';
import { formatsOf, type PrintedPosition } from './positions.js';

/** `Now at 3,3,NORTH` */
const WITH_COMMAS = /\d ?, ?-?[\d.]+[ ,]+[a-z]+$/i;
/** `3,3,NORTH` or `Output: 3,3,NORTH`, with nothing before it */
const BARE = /^\s*(output:\s*)?-?[\d.]+ ?, ?-?[\d.]+[ ,]+[a-z]+$/i;

/** Of the positions that went away: the first report and, if it is worded anew, the second. */
export function pickFirstReports(
  gone: PrintedPosition[],
  { answers, noise }: FirstRun,
): PrintedPosition[] {
  const isLastAnswer = ({ position }: PrintedPosition) => position === answers[1];
  const followsRobot = ({ format, position }: PrintedPosition) =>
    gone.some((other) => other.format === format && other.position !== position);
  // Numbers that are wrong may be no coordinates at all, unless they are written as a report is.
  const couldBeReport = (each: PrintedPosition) =>
    answers.includes(each.position) ||
    BARE.test(each.text) ||
    (WITH_COMMAS.test(each.text) && followsRobot(each));

  // A prompt or a status line also goes away with its REPORT, but other commands get one too.
  const noisy = formatsOf(noise);
  const isDistinct = ({ format }: PrintedPosition) => !noisy.has(format);
  const distinct = gone.filter(isDistinct);
  const report = (distinct.length > 0 ? distinct : gone).find(couldBeReport);
  if (!report) return [];

  const reworded = gone.find(
    (each) => isLastAnswer(each) && isDistinct(each) && !followsRobot(each),
  );
  return reworded && !followsRobot(report) ? [report, reworded] : [report];
}

/** What is left of `found` when each of `noise` has been taken out once, in its own format. */
export function withoutExactMatches(
  found: PrintedPosition[],
  noise: PrintedPosition[],
): PrintedPosition[] {
  const keyOf = ({ format, position }: PrintedPosition) => `${format} ${position}`;
  const counts = new Map<string, number>();
  for (const key of noise.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return found.filter((each) => {
    const count = counts.get(keyOf(each)) ?? 0;
    counts.set(keyOf(each), count - 1);
    return count <= 0;
  });
}

// Picks out the first run's reports, before anything is known of how the program words them.
import type { FirstRun } from './first-run.js';
import { wordingsOf, type Found } from './positions.js';

/** `Now at 3,3,NORTH` */
const WITH_COMMAS = /\d ?, ?-?[\d.]+[ ,]+[a-z]+$/i;
/** `3,3,NORTH` or `Output: 3,3,NORTH`, with nothing before it */
const BARE = /^\s*(output:\s*)?-?[\d.]+ ?, ?-?[\d.]+[ ,]+[a-z]+$/i;

/** Of the positions that went away: the first report and, if it is worded anew, the second. */
export function reportsAmong(gone: Found[], { answers, noise }: FirstRun): Found[] {
  const isLastAnswer = ({ position }: Found) => position === answers[1];
  const followsRobot = ({ wording, position }: Found) =>
    gone.some((other) => other.wording === wording && other.position !== position);
  // Numbers that are wrong may be no coordinates at all, unless they are written as a report is.
  const couldBeReport = (each: Found) =>
    answers.includes(each.position) ||
    BARE.test(each.text) ||
    (WITH_COMMAS.test(each.text) && followsRobot(each));

  // A prompt or a status line also goes away with its REPORT, but other commands get one too.
  const noisy = wordingsOf(noise);
  const isDistinct = ({ wording }: Found) => !noisy.has(wording);
  const distinct = gone.filter(isDistinct);
  const report = (distinct.length > 0 ? distinct : gone).find(couldBeReport);
  if (!report) return [];

  const reworded = gone.find(
    (each) => isLastAnswer(each) && isDistinct(each) && !followsRobot(each),
  );
  return reworded && !followsRobot(report) ? [report, reworded] : [report];
}

/** What is left of `found` when each of `noise` has been taken out once, in its own wording. */
export function withoutSameWording(found: Found[], noise: Found[]): Found[] {
  const keyOf = ({ wording, position }: Found) => `${wording} ${position}`;
  const counts = new Map<string, number>();
  for (const key of noise.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return found.filter((each) => {
    const count = counts.get(keyOf(each)) ?? 0;
    counts.set(keyOf(each), count - 1);
    return count <= 0;
  });
}

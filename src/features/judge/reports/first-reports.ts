// Finds the reports in the first run, before the judge knows the format of this program's reports.
import type { FirstRun } from './first-run.js';
import { formatsOf, type PrintedPosition } from './positions.js';

/** `Now at 3,3,NORTH` */
const WITH_COMMAS = /\d ?, ?-?[\d.]+[ ,]+[a-z]+$/i;
/** `3,3,NORTH` or `Output: 3,3,NORTH`, with nothing before it */
const BARE = /^\s*(output:\s*)?-?[\d.]+ ?, ?-?[\d.]+[ ,]+[a-z]+$/i;

/**
 * Picks the positions from which to learn the program's report format. `candidates` are those that
 * the first script printed with its REPORTs, but not without them. Returns the first report, and
 * also the second if that has a different format. Returns none if no candidate looks like a report.
 */
export function pickFirstReports(
  candidates: PrintedPosition[],
  { expected, noise }: FirstRun,
): PrintedPosition[] {
  /** Whether the same format also shows another position, so it is not fixed text. */
  const varies = ({ format, position }: PrintedPosition) =>
    candidates.some((other) => other.format === format && other.position !== position);
  // Wrong numbers may not be coordinates at all, so they count only if they are written like a
  // report.
  const couldBeReport = (each: PrintedPosition) =>
    expected.includes(each.position) ||
    BARE.test(each.text) ||
    (WITH_COMMAS.test(each.text) && varies(each));

  // The prompt or status line for a REPORT is a candidate too, but other commands print its format.
  const noiseFormats = formatsOf(noise);
  const isUnlikeNoise = ({ format }: PrintedPosition) => !noiseFormats.has(format);
  const unlikeNoise = candidates.filter(isUnlikeNoise);
  const first = (unlikeNoise.length > 0 ? unlikeNoise : candidates).find(couldBeReport);
  if (!first) return [];

  const second = unlikeNoise.find((each) => each.position === expected[1] && !varies(each));
  return second && !varies(first) ? [first, second] : [first];
}

/**
 * Returns `printed` with one entry removed for each entry of `noise` of the same position and
 * format.
 */
export function withoutExactMatches(
  printed: PrintedPosition[],
  noise: PrintedPosition[],
): PrintedPosition[] {
  const keyOf = ({ format, position }: PrintedPosition) => `${format} ${position}`;
  const counts = new Map<string, number>();
  for (const key of noise.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return printed.filter((each) => {
    const count = counts.get(keyOf(each)) ?? 0;
    counts.set(keyOf(each), count - 1);
    return count <= 0;
  });
}

// Removes noise from a list of positions. Noise is the positions that a program also prints when
// the script has no REPORTs, as in banners and confirmations.
import { countInOrder } from './positions.js';

/**
 * Removes the sequence `noise` from `printed`, and returns the rest in order. There are often
 * several ways to do it: `a b a` without `a` is `a b` or `b a`. To be fair to the program, this
 * chooses the result that starts with the most `expected` positions.
 */
export function withoutNoise(printed: string[], noise: string[], expected: string[]): string[] {
  // A run that ended early contains only the start of the noise.
  const present = noise.slice(0, countInOrder(noise, printed));
  const { reports, consumed } = longestExpectedPrefix(printed, present, expected);

  let noiseRemoved = consumed - reports;
  const rest = [];
  for (const position of printed.slice(consumed)) {
    if (position === present[noiseRemoved]) noiseRemoved++;
    else rest.push(position);
  }
  return [...expected.slice(0, reports), ...rest];
}

/**
 * Reads the start of `printed` as a mix of `noise` and `expected`, each in its own order, leaving
 * room for the rest of the noise. Returns the most expected positions that fit (`reports`), and the
 * fewest entries of `printed` that hold them (`consumed`).
 */
function longestExpectedPrefix(printed: string[], noise: string[], expected: string[]) {
  const latestIndexes = latestIndexesOf(noise, printed);
  let longest = { reports: 0, consumed: 0 };
  // A position may be a report or noise, so every possible count of reports so far is kept.
  let counts = new Set([0]);
  for (const [i, position] of printed.entries()) {
    const next = new Set<number>();
    for (const reports of counts) {
      const nextNoise = i - reports;
      if (position === noise[nextNoise]) next.add(reports);
      const mustBeNoise = latestIndexes[nextNoise] === i;
      if (mustBeNoise || position !== expected[reports]) continue;
      next.add(reports + 1);
      if (reports + 1 > longest.reports) longest = { reports: reports + 1, consumed: i + 1 };
    }
    counts = next;
  }
  return longest;
}

/**
 * Returns, for each entry of `noise`, the last index at which it can be matched in `printed` so
 * that all the later entries can still be matched after it.
 */
function latestIndexesOf(noise: string[], printed: string[]): number[] {
  const indexes = [];
  let index = printed.length;
  for (const position of noise.toReversed()) {
    index = printed.lastIndexOf(position, index - 1);
    indexes.push(index);
  }
  return indexes.reverse();
}

// Takes noise out of a list of positions. Noise is what a program prints with no REPORT to answer.
import { countInOrder } from './positions.js';

/**
 * What is left of `found` once the noise is taken out, in order. Often there are several ways to do
 * it: `a b a` without `a` is `a b` or `b a`. The program gets the one that follows `expected` longest.
 */
export function withoutNoise(found: string[], noise: string[], expected: string[]): string[] {
  // A run that ended early holds only the start of the noise.
  const present = noise.slice(0, countInOrder(noise, found));
  const { reports, read } = longestAgreement(found, present, expected);

  let taken = read - reports;
  const rest = [];
  for (const position of found.slice(read)) {
    if (position === present[taken]) taken++;
    else rest.push(position);
  }
  return [...expected.slice(0, reports), ...rest];
}

/** The most expected reports that `found` can open with, and how much of it is read by then. */
function longestAgreement(found: string[], noise: string[], expected: string[]) {
  const lastChances = lastChancesOf(noise, found);
  let longest = { reports: 0, read: 0 };
  // A position may be a report or noise, so every possible count of reports so far is kept.
  let counts = new Set([0]);
  for (const [i, position] of found.entries()) {
    const next = new Set<number>();
    for (const reports of counts) {
      const nextNoise = i - reports;
      if (position === noise[nextNoise]) next.add(reports);
      const mustBeNoise = lastChances[nextNoise] === i;
      if (mustBeNoise || position !== expected[reports]) continue;
      next.add(reports + 1);
      if (reports + 1 > longest.reports) longest = { reports: reports + 1, read: i + 1 };
    }
    counts = next;
  }
  return longest;
}

/** For each piece of noise, its last place in `found` that leaves room for the pieces after it. */
function lastChancesOf(noise: string[], found: string[]): number[] {
  const places = [];
  let place = found.length;
  for (const position of noise.toReversed()) {
    place = found.lastIndexOf(position, place - 1);
    places.push(place);
  }
  return places.reverse();
}

// Which of the names R1, R2, ... are in use. Counting up past the used ones would make placing and
// removing many robots quadratic, so they are kept as a binary tree, numbered like a heap:
// number n is node LEAVES + n, and a node is in the set when every number below it is used.
import type { Set } from 'immutable';

export type UsedNumbers = Set<number>;

/** Enough leaves: a search starts at a million at most, and passes a million used numbers. */
const LEAVES = 2 ** 22;

export function use(full: UsedNumbers, number: number): UsedNumbers {
  if (number >= LEAVES) return full;
  let node = LEAVES + number;
  for (; full.has(node ^ 1); node >>= 1) full = full.add(node);
  return full.add(node);
}

export function release(full: UsedNumbers, number: number): UsedNumbers {
  for (let node = LEAVES + number; full.has(node); node >>= 1) full = full.delete(node);
  return full;
}

export function firstUnused(full: UsedNumbers, from: number): number {
  let node = LEAVES + from;
  while (full.has(node)) node = (node + 1) >> 1;
  while (node < LEAVES) node = full.has(2 * node) ? 2 * node + 1 : 2 * node;
  return node - LEAVES;
}

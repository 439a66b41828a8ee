// Finds the known word behind a typo. A slip is a letter added, lost or changed, or two swapped.
import { distance } from 'fastest-levenshtein';

/** In letters. Two slips turn one shorter word into another, as they do LIST into LEFT. */
const LONG_WORD = 5;

/** The known word that `typed` abbreviates or misspells, if there is one. */
export function nearest(typed: string, known: readonly string[]): string | undefined {
  const isLong = (word: string) => Math.max(typed.length, word.length) >= LONG_WORD;
  return (
    known.find((word) => word.startsWith(typed)) ??
    known.find((word) => isWithin(1, typed, word)) ??
    known.find((word) => isLong(word) && isWithin(2, typed, word))
  );
}

/**
 * Whether `typed` is at most that many slips from `word`. `distance` alone counts a swap as two.
 */
function isWithin(slips: number, typed: string, word: string): boolean {
  const edits = distance(typed, word);
  if (edits <= slips) return true;
  return edits <= 2 * slips && swapsOf(word).some((each) => isWithin(slips - 1, typed, each));
}

/**
 * Returns the word with each two neighbouring letters swapped: `OMVE`, `MVOE` and `MOEV` for
 * `MOVE`.
 */
function swapsOf(word: string): string[] {
  return Array.from(
    { length: word.length - 1 },
    (_, i) => word.slice(0, i) + word.charAt(i + 1) + word.charAt(i) + word.slice(i + 2),
  );
}

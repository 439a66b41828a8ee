import { closest, distance } from 'fastest-levenshtein';
import type { Language } from './language.js';

/** Two edits cover a pair of swapped letters. */
const MAX_EDITS = 2;

/** Names the known word that `word` abbreviates or misspells, if there is one. */
export function suggestion(word: string, known: readonly string[]): string | undefined {
  const typed = word.toUpperCase();
  const nearest = closest(typed, known);
  const isTypo = distance(typed, nearest) <= Math.min(MAX_EDITS, typed.length - 1);
  const meant = known.find((each) => each.startsWith(typed)) ?? (isTypo ? nearest : undefined);
  return meant && `did you mean ${meant}?`;
}

export function unknownCommand(word: string, { commands }: Language): string {
  if (word === '') return 'a command cannot start with a comma';
  const known = commands.map((command) => command.word);
  return `unknown command; ${suggestion(word, known) ?? 'HELP lists the commands'}`;
}

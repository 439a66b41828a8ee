import { closest, distance } from 'fastest-levenshtein';
import { usage } from '../view/help.js';
import type { Command, Language } from './language.js';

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

export function unknownCommand(word: string, { commands, extendedCommands }: Language): string {
  if (word === '') return 'a command cannot start with a comma';
  const typed = word.toUpperCase();
  const known = commands.map((command) => command.word);
  if (known.includes(typed)) return `commands count in capitals only; write ${typed}`;
  if (typed === 'UNDO') return 'UNDO works only at the prompt';
  const isExtended = extendedCommands?.().some((command) => command.word === typed);
  if (isExtended) return `${typed} needs --extended`;
  return `unknown command; ${suggestion(word, known) ?? 'HELP lists the commands'}`;
}

export function tooManyWords(command: Command, words: string[], language: Language): string {
  const advice = `too many words; write ${usage(command)}`;
  const extended = language.extendedCommands?.().find(({ word }) => word === command.word);
  const fitsExtended = words.every(
    (word, i) => extended?.parameters[i]?.read(word, language.dialect) !== undefined,
  );
  return fitsExtended ? `${advice} (robot names need --extended)` : advice;
}

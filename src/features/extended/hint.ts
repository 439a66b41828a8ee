// Points a classic run to --extended. Every run loads this file, so it must not load the board.
import { LEFT, MOVE, PLACE, REPORT, RIGHT } from '../../core/commands.js';
import { parseWords, type Grammar } from '../../core/parser.js';
import { NAME } from './names.js';

/** A test holds this to the list in commands.ts. */
export const ADDED_WORDS = ['SPIN', 'BLOCK', 'REMOVE', 'OBSTACLE', 'ATTACK', 'MAP'];

const TAKING_A_NAME = [PLACE, MOVE, LEFT, RIGHT, REPORT];

export function extendedHint(words: readonly string[], grammar: Grammar, reason: string) {
  const word = words[0]?.toUpperCase() ?? '';
  if (ADDED_WORDS.includes(word)) return `${word} needs --extended`;

  const shorter = parseWords(words.slice(0, -1), { ...grammar, commands: TAKING_A_NAME });
  const endsInName = shorter.kind === 'command' && NAME.read(words.at(-1) ?? '');
  return endsInName ? `${reason} (robot names need --extended)` : undefined;
}

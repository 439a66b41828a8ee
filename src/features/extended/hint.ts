// Points a classic run to --extended. Every run loads this file, so it must not load the board.
import { ROBOT_COMMANDS } from '../../core/commands.js';
import { parseWords, type Grammar } from '../../core/parser.js';
import { NAME } from './names.js';

/** The commands that only the extended table has. A test compares them with commands.ts. */
export const ADDED_WORDS = ['SPIN', 'BLOCK', 'REMOVE', 'OBSTACLE', 'ATTACK', 'MAP'];

/** `Ada` or `R2`, but not the last word of `move forward` or `MOVE UP` */
const WRITTEN_AS_NAME = /^\p{Lu}(?!\p{Lu})/u;

export function extendedHint(words: readonly string[], grammar: Grammar, reason: string) {
  const word = words[0]?.toUpperCase() ?? '';
  if (ADDED_WORDS.includes(word)) return `${word} needs --extended`;

  const shorter = parseWords(words.slice(0, -1), { ...grammar, commands: ROBOT_COMMANDS });
  const last = words.at(-1) ?? '';
  const endsInName = shorter.kind === 'command' && WRITTEN_AS_NAME.test(last) && NAME.read(last);
  return endsInName ? `${reason} (if that is a robot's name, it needs --extended)` : undefined;
}

// Points a classic run to --extended. Every run loads this file, so it must not load the board.
import { ROBOT_COMMANDS } from '../../core/commands.js';
import { X, Y, type Parameter } from '../../core/parameters.js';
import { parseWords, type Grammar } from '../../core/parser.js';
import { NAME, NAME_OR_BOARD } from './names.js';

/** The commands that only the extended table has. A test compares them with commands.ts. */
export const ADDED_COMMANDS = new Map<string, Parameter[]>([
  ['SPIN', [NAME]],
  ['BLOCK', [NAME]],
  ['REMOVE', [NAME]],
  ['OBSTACLE', [X, Y]],
  ['ATTACK', [X, Y, NAME]],
  ['MAP', [NAME_OR_BOARD]],
]);

/** `Ada` or `R2`, but not the last word of `move forward` or `MOVE UP` */
const WRITTEN_AS_NAME = /^\p{Lu}(?!\p{Lu})/u;

/** Returns a reason that points to --extended if the words need it, and otherwise undefined. */
export function extendedHint(words: readonly string[], grammar: Grammar, reason: string) {
  const [first = '', ...given] = words;
  const word = first.toUpperCase();
  const parameters = ADDED_COMMANDS.get(word);
  // `OBSTACLE 1,2`, but not the prose `Obstacle detection comes later`
  if (parameters && given.every((value, i) => parameters[i]?.read(value) !== undefined)) {
    return `${word} needs --extended`;
  }

  const shorter = parseWords(words.slice(0, -1), { ...grammar, commands: ROBOT_COMMANDS });
  const last = words.at(-1) ?? '';
  const endsInName = shorter.kind === 'command' && WRITTEN_AS_NAME.test(last) && NAME.read(last);
  return endsInName ? `${reason} (if that is a robot's name, it needs --extended)` : undefined;
}

import { DIRECTIONS } from '../../world/direction.js';
import { robotsOn, type Board, type Name } from '../../world/extended/board.js';
import type { Parameter } from '../parameters.js';

// Marks belong to their letters: many scripts cannot spell a name without them.
const NAME_PATTERN = /^\p{L}[\p{L}\p{M}\p{Nd}_-]{0,31}$/u;

/** Closed for good: a word added here would break stored files that use it as a name. */
const RESERVED = new Set([
  ...DIRECTIONS,
  ...['PLACE', 'MOVE', 'LEFT', 'RIGHT', 'REPORT', 'HELP', 'EXIT', 'QUIT', 'UNDO'],
  ...['SPIN', 'BLOCK', 'REMOVE', 'OBSTACLE', 'ATTACK', 'MAP', 'BOARD'],
]);

/** Going down and then up makes ß, ẞ and SS alike. */
function keyOf(word: string): string {
  return word.toLowerCase().toUpperCase().normalize();
}

function isWellFormed(word: string): boolean {
  // Composing can shrink a word only so far, and is slow on a long one.
  return word.length <= 256 && NAME_PATTERN.test(word.normalize());
}

/** Commands for the same robot share one object, which makes a crowded run a tenth faster. */
const recentNames = new Map<string, Name>();
const MAX_RECENT = 10_000;

function readName(word: string): Name | undefined {
  if (!isWellFormed(word)) return undefined;
  const name = { name: word, key: keyOf(word) };
  if (RESERVED.has(name.key)) return undefined;
  if (recentNames.size === MAX_RECENT) recentNames.clear();
  recentNames.set(word, name);
  return name;
}

export const NAME: Parameter<Name | undefined> = {
  label: 'NAME',
  optional: true,
  choices: (board: Board) => robotsOn(board).map(({ name }) => name),
  read: (word) => recentNames.get(word) ?? readName(word),
  fault: (word) =>
    isWellFormed(word)
      ? `${keyOf(word)} is a reserved word; choose another name`
      : 'a name is a letter, then letters, digits, _ or -, 32 characters at most',
};

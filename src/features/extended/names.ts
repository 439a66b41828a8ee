import { DIRECTIONS } from '../../core/direction.js';
import { asKeyword, type Parameter } from '../../core/parameters.js';

export interface Name {
  /** As first written. */
  readonly name: string;
  /** The same for every letter case. */
  readonly key: string;
}

// Combining marks are allowed, because many scripts cannot spell a name without them.
const NAME_PATTERN = /^\p{L}[\p{L}\p{M}\p{Nd}_-]{0,31}$/u;

/** This list must never grow: a new word would break stored files that use it as a name. */
const RESERVED = new Set([
  ...DIRECTIONS,
  ...['PLACE', 'MOVE', 'LEFT', 'RIGHT', 'REPORT', 'HELP', 'EXIT', 'QUIT', 'UNDO'],
  ...['SPIN', 'BLOCK', 'REMOVE', 'OBSTACLE', 'ATTACK', 'MAP', 'BOARD'],
]);

/**
 * Returns a name in a form that ignores case. Going through lower case gives ß, ẞ and SS one key.
 */
function keyOf(word: string): string {
  return word.toLowerCase().toUpperCase().normalize();
}

function isWellFormed(word: string): boolean {
  // `normalize` is slow on a long word, and could never shorten one this long to a name.
  return word.length <= 256 && NAME_PATTERN.test(word.normalize());
}

export const NAME: Parameter<Name | undefined> = {
  label: 'NAME',
  optional: true,
  read(word) {
    if (!isWellFormed(word)) return undefined;
    const key = keyOf(word);
    return RESERVED.has(key) ? undefined : { name: word, key };
  },
  fault: (word) =>
    isWellFormed(word)
      ? `${keyOf(word)} is a reserved word; choose another name`
      : 'a name is a letter, then letters, digits, _ or -, 32 characters at most',
};

export const NAME_OR_BOARD: Parameter<Name | 'BOARD' | undefined> = {
  ...NAME,
  label: 'NAME|BOARD',
  keywords: ['BOARD'],
  read: (word, caseSensitive) =>
    asKeyword(word, caseSensitive) === 'BOARD' ? 'BOARD' : NAME.read(word),
};

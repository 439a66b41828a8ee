import { DIRECTIONS, type Direction } from '../world/direction.js';
import { suggestion } from './hints.js';
import type { Dialect, State } from './language.js';

/** A value that a command takes. */
export interface Parameter<Value = unknown> {
  readonly label: string;
  readonly optional?: boolean;
  /** The value that a word stands for, if it is a valid one. */
  read(word: string, dialect: Dialect): Value | undefined;
  /** What is wrong with a word that `read` refused. */
  fault(word: string): string;
  /** The words that Tab offers. */
  choices?(state: State): readonly string[];
}

export const INTEGER = /^[+-]?\d+$/;

/** The form in which a word is compared with the commands and directions. */
export function asKeyword(word: string, { caseSensitive }: Dialect): string {
  return caseSensitive ? word : word.toUpperCase();
}

function coordinate(label: string): Parameter<number> {
  return {
    label,
    // `|| 0` turns -0 into 0.
    read: (word) => (INTEGER.test(word) ? Number(word) || 0 : undefined),
    fault: () => `${label} must be a whole number, in digits`,
  };
}

export const X = coordinate('X');
export const Y = coordinate('Y');

export const FACING: Parameter<Direction> = {
  label: 'F',
  choices: () => DIRECTIONS,
  read(word, dialect) {
    const keyword = asKeyword(word, dialect);
    return DIRECTIONS.find((direction) => direction === keyword);
  },
  fault: (word) =>
    `unknown direction; ${suggestion(word, DIRECTIONS) ?? `use one of ${DIRECTIONS.join(', ')}`}`,
};

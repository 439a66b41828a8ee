// The values that a command can take.
import { DIRECTIONS, type Direction } from './direction.js';

export interface Parameter<Value = unknown> {
  readonly label: string;
  readonly optional?: boolean;
  /** The fixed words that it takes, if any. */
  readonly keywords?: readonly string[];
  /** The value that a word stands for, if it is a valid one. */
  readonly read: (word: string, caseSensitive?: boolean) => Value | undefined;
  /** What is wrong with a word that `read` refused. */
  readonly fault: (word: string) => string;
}

export const INTEGER = /^[+-]?\d+$/;

/** The form in which a word is compared with the commands and directions. */
export function asKeyword(word: string, caseSensitive?: boolean): string {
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
  keywords: DIRECTIONS,
  read(word, caseSensitive) {
    const keyword = asKeyword(word, caseSensitive);
    return DIRECTIONS.find((direction) => direction === keyword);
  },
  fault: () => `unknown direction; use one of ${DIRECTIONS.join(', ')}`,
};

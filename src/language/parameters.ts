import { DIRECTIONS, type Direction } from '../world/direction.js';
import { suggestion } from './hints.js';

/** A value that a command takes. */
export interface Parameter<Value = unknown> {
  readonly label: string;
  readonly optional?: boolean;
  /** The value that a word stands for, if it is a valid one. */
  read(word: string): Value | undefined;
  /** What is wrong with a word that `read` refused. */
  fault(word: string): string;
}

const INTEGER = /^[+-]?\d+$/;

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
  read(word) {
    const keyword = word.toUpperCase();
    return DIRECTIONS.find((direction) => direction === keyword);
  },
  fault: (word) =>
    `unknown direction; ${suggestion(word, DIRECTIONS) ?? `use one of ${DIRECTIONS.join(', ')}`}`,
};

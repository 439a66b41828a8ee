import { expect, test, vi } from 'vitest';
import { memoized } from '../../src/reading/memo.js';

const MANY = Array.from({ length: 2000 }, (_, i) => `line ${i}`);

/** The lines that reach the parser. */
function parsedOf(lines) {
  const parse = vi.fn((line) => line);
  expect(lines.map(memoized(parse, 512))).toEqual(lines);
  return parse.mock.calls.flat();
}

test('however many lines come, they are told apart, and a repeated one is parsed once', () => {
  expect(parsedOf(MANY.flatMap((line) => [line, line, line]))).toEqual(MANY);
});

test('old lines are forgotten, so that memory stays flat', () => {
  expect(parsedOf([...MANY, ...MANY])).toHaveLength(2 * MANY.length);
});

test('a long line is never held', () => {
  const line = 'MOVE; '.repeat(100);
  expect(parsedOf([line, line])).toHaveLength(2);
});

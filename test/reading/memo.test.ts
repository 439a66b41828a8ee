import { expect, test, vi } from 'vitest';
import { memoized } from '../../src/reading/memo.js';

test('however many lines come, they are told apart, and a repeated one is parsed once', () => {
  const lines = Array.from({ length: 150_000 }, (_, i) => `line ${Math.floor(i / 3)}`);
  const parse = vi.fn((line) => line);
  expect(lines.map(memoized(parse))).toEqual(lines);
  expect(parse).toHaveBeenCalledTimes(50_000);
});

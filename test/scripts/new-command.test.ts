import { expect, test } from 'vitest';
import { faultOf } from '../../scripts/command-word.js';

test.each(['', '../x', 'TWO WORDS', 'R2'])('%j is no word', (name) => {
  expect(faultOf(name)).toMatch(/^give one word/);
});

test.each(['move', 'UNDO', 'NORTH', 'NUMBERS', 'NAME'])('%j is taken', (name) => {
  expect(faultOf(name)).toBe(`${name.toUpperCase()} is taken`);
});

import { expect, test } from 'vitest';
import { play } from '../play.js';

const guessFor = (line) => /did you mean (\w+)/.exec(play(line).mistakes[0])?.[1];

test.each([
  ['the start of a word', 'rep', 'REPORT'],
  ['a letter added', 'moove', 'MOVE'],
  ['a letter lost', 'mve', 'MOVE'],
  ['a letter changed', 'lwft', 'LEFT'],
  ['the first letters swapped', 'omve', 'MOVE'],
  ['the middle letters swapped', 'LFET', 'LEFT'],
  ['the last letters swapped', 'PLACE 0,0,EATS', 'EAST'],
  ['two letters lost from a long word', 'rgt', 'RIGHT'],
  ['two letters added to a short word', 'mooove', 'MOVE'],
  ['a swap and a letter lost', 'rpeot', 'REPORT'],
  ['two swaps', 'erprot', 'REPORT'],
  ['one slip from one word and two from another', 'PLACE 0,0,MOUTH', 'SOUTH'],
])('%s: %j is taken for %s', (_slip, line, meant) => {
  expect(guessFor(line)).toBe(meant);
});

test.each(['list', 'done', 'put', 'test', 'next', 'edge', 'PLACE 0,0,LEFT', 'repeater', 'rite'])(
  '%j is a mistake, but is not taken for a typo',
  (line) => {
    expect(play(line).mistakes).toEqual([expect.stringMatching(/unknown (command|direction)/)]);
    expect(guessFor(line)).toBeUndefined();
  },
);

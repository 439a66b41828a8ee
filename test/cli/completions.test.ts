import { expect, test } from 'vitest';
import { completions, sharedStart } from '../../src/cli/terminal/completions.js';
import { EXTENDED_COMMANDS } from '../../src/language/extended/extended.js';
import { playExtended } from '../play.js';

test.each([
  ['pla', ['PLACE ']],
  ['LEFT Ada; mov', ['MOVE']],
  ['place 1, 2, ', ['NORTH', 'EAST', 'SOUTH', 'WEST']],
  ['PLACE ', []],
  ['PLACE 1,2,EAST a', ['Ada']],
  ['MAP b', ['BOARD', 'Bob']],
  ['oops ', []],
])('%j could become %j', (text, matches) => {
  const { state } = playExtended('PLACE 0,0,EAST Ada; PLACE 1,1,EAST Bob');
  expect(completions(text, EXTENDED_COMMANDS, state).matches).toEqual(matches);
});

test('a shared start is found across letter cases', () => {
  expect(sharedStart(['Bob', 'BOARD'])).toBe('Bo');
});

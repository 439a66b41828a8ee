import { expect, test } from 'vitest';
import { robotsOn } from '../../../src/features/extended/board.js';
import { COMMANDS } from '../../../src/features/extended/commands.js';
import { completions, sharedStart } from '../../../src/features/terminal/completions.js';
import { playExtended } from '../../play.js';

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
  expect(completions(text, COMMANDS, robotsOn(state)).matches).toEqual(matches);
});

test('a shared start is found across letter cases', () => {
  expect(sharedStart(['Bob', 'BOARD'])).toBe('Bo');
});

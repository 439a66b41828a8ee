// Searches of millions of squares. The built program runs them several times faster than Vitest.
import { expect, test } from 'vitest';
import { executable } from './executable.js';

const onLargestTable = (input) =>
  executable(['-e', '--width=1000000', '--height=1000000'], { input, maxBuffer: Infinity });

test('a long route is found among more ties than could be searched', () => {
  const scene = 'OBSTACLE 999999,900000; OBSTACLE 900000,999999; PLACE 900000,900000,EAST';
  const { stdout } = onLargestTable(`${scene}; ATTACK 999999,999999`);
  expect(stdout.split('\n')[0]).toBe('# route to 999999,999999: moves 199998, turns 2');
});

test('a search stops at its limit, and names it', () => {
  const scene = 'OBSTACLE 2990,2989; OBSTACLE 2989,2990; PLACE 0,0,EAST';
  const { stderr } = onLargestTable(`${scene}; ATTACK 2990,2990`);
  expect(stderr).toMatch(/^.*4,000,000.*\n$/);
});

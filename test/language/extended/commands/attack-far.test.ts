// These take seconds, so mutation testing leaves them out.
import { expect, test } from 'vitest';
import { playExtended } from '../../../play.js';

const LARGEST = { width: 1e6, height: 1e6 };

test('a long route is found among more ties than could be searched', () => {
  const scene = 'OBSTACLE 999999,900000; OBSTACLE 900000,999999; PLACE 900000,900000,EAST';
  const { output } = playExtended(`${scene}; ATTACK 999999,999999`, LARGEST);
  expect(output[0]).toBe('# route to 999999,999999: moves 199998, turns 2');
});

test('a search stops at its limit, and names it', () => {
  const scene = 'OBSTACLE 2990,2989; OBSTACLE 2989,2990; PLACE 0,0,EAST';
  const { mistakes } = playExtended(`${scene}; ATTACK 2990,2990`, LARGEST);
  expect(mistakes).toEqual([expect.stringContaining('4,000,000')]);
});

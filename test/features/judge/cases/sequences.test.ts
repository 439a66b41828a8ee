// A command that goes wrong only after another is found. sequences.slow.ts tries every pair.
import { expect, test } from 'vitest';
import { FIVE } from '../../../play.js';
import { judgeBeforePlaceWith, judgeWith } from './sequences.js';

test('a MOVE that is lost after a PLACE off the table is found', async () => {
  const { stdout } = await judgeWith('MOVE after off-table PLACE', FIVE);
  expect(stdout).toMatch(/^FAIL a later PLACE off/m);
});

test('a RIGHT that is obeyed after a LEFT, with no robot, is found', async () => {
  const { stdout } = await judgeBeforePlaceWith('RIGHT after LEFT', FIVE);
  expect(stdout).toMatch(/^FAIL commands before PLACE/m);
});

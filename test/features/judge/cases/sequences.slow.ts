// The judge finds every bug that sequences.ts generates.
import { describe, expect, test } from 'vitest';
import { FIVE } from '../../../play.js';
import { failures, PASSED } from '../solutions.js';
import { BUGS, BUGS_BEFORE_PLACE, judgeBeforePlaceWith, judgeWith } from './sequences.js';

test('there are 47 such bugs', () => {
  expect(BUGS).toHaveLength(47);
});

describe.each([
  FIVE,
  { width: 3, height: 3 },
  { width: 10, height: 10 },
  { width: 100, height: 7 },
])('on %j', (table) => {
  test('the robot passes without a bug', async () => {
    expect(await judgeWith('none', table)).toEqual(PASSED);
  });

  test.each(BUGS)('a wrong %s is shown in 8 lines at most', async (bug) => {
    const { status, stdout } = await judgeWith(bug, table);
    expect(status).toBe(1);
    for (const { script } of failures(stdout)) {
      expect(script.match(/\n/g).length).toBeLessThanOrEqual(8);
    }
    if (bug.startsWith('off-table PLACE')) expect(stdout).toMatch(/^FAIL a later PLACE off/m);
  });
});

test.each(BUGS.filter((bug) => bug.includes('off-table PLACE')))(
  'a wrong %s gets no ok where only a sample can be run',
  async (bug) => {
    const { stdout } = await judgeWith(bug, FIVE, { maxReports: 1 });
    expect(stdout).toMatch(/^(FAIL|skip) a later PLACE off/m);
  },
);

test('there are 30 such bugs before the first PLACE', () => {
  expect(BUGS_BEFORE_PLACE).toHaveLength(30);
});

describe.each([FIVE, { width: 100, height: 7 }])('before the first PLACE on %j', (table) => {
  test('the robot passes without a bug', async () => {
    expect(await judgeBeforePlaceWith('none', table)).toEqual(PASSED);
  });

  test.each(BUGS_BEFORE_PLACE)('a wrong %s is shown in 8 lines at most', async (bug) => {
    const { status, stdout } = await judgeBeforePlaceWith(bug, table);
    expect(status).toBe(1);
    for (const { script } of failures(stdout)) {
      expect(script.match(/\n/g).length).toBeLessThanOrEqual(8);
    }
    const rule = bug.includes('off-table') ? 'a first PLACE off' : 'commands before PLACE';
    expect(stdout).toContain(`FAIL ${rule}`);
  });
});

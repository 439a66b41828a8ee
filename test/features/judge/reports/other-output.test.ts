// Only reports count: whatever else a program prints, it gets the same verdict as a quiet one.
import { expect, test } from 'vitest';
import { failures, judgeTraits, PASSED, verdictOn } from '../solutions.js';

test('a prompt is not taken for a second report that never comes', async () => {
  expect(await verdictOn('reports-once,state-prompt,asks')).toEqual(
    await verdictOn('reports-once'),
  );
});

test.each(['status', 'grid'])(
  '%s does not hide that only the last report comes',
  async (otherOutput) => {
    expect(await verdictOn(`prints-last-report-only,${otherOutput}`)).toEqual(
      await verdictOn('prints-last-report-only'),
    );
  },
);

test('confirmations do not hide a REPORT that swaps X and Y', async () => {
  const verdict = await verdictOn('swaps-xy,confirms');
  expect(verdict).toEqual(await verdictOn('swaps-xy'));
  expect(verdict.stdout).toMatch(/^FAIL the exercise's three examples\n[^]*^FAIL PLACE works/m);
});

test.each(['chatty', 'bare-complaints'])(
  'a position that is printed before leaving at the edge is no report: %s',
  async (otherOutput) => {
    expect(failures((await judgeTraits(`exits-at-edge,${otherOutput}`)).stdout)).toMatchObject([
      { script: '  > PLACE 0,0,SOUTH\n  > MOVE\n  > REPORT\n', got: 'nothing' },
    ]);
  },
);

test.each([
  'summary',
  'summary,twice',
  'summary,chatty',
  'final-if-unasked',
  'bare-status',
  'asks,final',
  'final-if-unasked,status',
])(
  'what is said again, or only at the end, is not held against a correct program: %s',
  async (otherOutput) => {
    expect(await judgeTraits(otherOutput)).toEqual(PASSED);
  },
);

test.each(['summary', 'final-if-unasked', 'bare-status'])(
  'nor does %s hide a bug',
  async (otherOutput) => {
    for (const bug of ['swaps-xy', 'bad-place-removes']) {
      expect(await verdictOn(`${bug},${otherOutput}`)).toEqual(await verdictOn(bug));
    }
  },
);

// The first script shows the arrows for NORTH and WEST. The other two are met only later.
test.each(['arrows,status', 'arrows,complains'])(
  'a report whose format changes with the direction is told from other output: %s',
  async (otherOutput) => {
    expect(await judgeTraits(otherOutput)).toEqual(PASSED);
  },
);

test('a status line just before each report does not hide a wrong report', async () => {
  expect(await verdictOn('swaps-xy,redraws')).toEqual(await verdictOn('swaps-xy'));
});

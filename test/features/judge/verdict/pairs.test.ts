// One bug does not hide another. pairs.slow.ts tries every pair.
import { expect, test } from 'vitest';
import { failures, judgeTraits } from '../solutions.js';

test.each([
  { traits: 'obeys-later-off-table', which: 'later', position: '10,2,NORTH' },
  { traits: 'bad-place-removes', which: 'later', position: '10,2,NORTH' },
  { traits: 'obeys-later-off-table,reads-0-to-9', which: 'later', position: '7,7,WEST' },
  { traits: 'obeys-later-off-table,reports-once', which: 'later', position: '10,2,NORTH' },
  { traits: 'obeys-first-off-table', which: 'first', position: '10,2,NORTH' },
  { traits: 'obeys-off-table,reads-0-to-9', which: 'first', position: '7,7,WEST' },
])(
  'a 6 × 6 table does not hide $traits: a $which PLACE at $position shows it',
  async ({ traits, which, position }) => {
    const { stdout } = await judgeTraits(`table-6-by-6,${traits}`);
    const { script } = failures(stdout).find(({ rule }) => rule.startsWith(`a ${which} PLACE`));
    expect(script).toContain(`> PLACE ${position}\n  > REPORT\n`);
    expect(stdout).not.toContain('It would pass');
  },
);

/** The verdict's word for each rule about ignored commands: before PLACE, a first and a later PLACE. */
const onIgnoredCommands = (stdout) =>
  stdout.match(/^\w+(?= (commands before|a first|a later) PLACE)/gm).join(' ');

test.each([
  {
    traits: 'crashes-before-place,obeys-first-off-table',
    words: 'FAIL FAIL ok',
    script: 'PLACE 10,2,NORTH; REPORT',
  },
  // Here the first cases die of the other bug, so only a script that expects no report gets as far as 5.
  {
    traits: 'crashes-before-place,table-6-by-6',
    words: 'FAIL FAIL FAIL',
    script: 'PLACE 5,2,WEST; REPORT',
  },
  {
    traits: 'crashes-before-place,swaps-xy',
    words: 'FAIL skip skip',
    script: 'MOVE; PLACE 2,2,SOUTH; REPORT',
  },
  {
    traits: 'refuses-first-x-of-4,bad-place-removes',
    words: 'ok ok FAIL',
    script: 'PLACE 2,2,SOUTH; PLACE 10,2,NORTH; REPORT',
  },
])(
  'a rule that is broken in its own right is not skipped: $traits',
  async ({ traits, words, script }) => {
    const { stdout } = await judgeTraits(traits);
    expect(onIgnoredCommands(stdout)).toBe(words);
    const shown = failures(stdout).map((each) => each.script.match(/(?<=> ).*/g).join('; '));
    expect(shown).toContain(script);
  },
);

test.each([
  { traits: 'crashes-before-place', words: 'FAIL skip ok' },
  { traits: 'starts-placed', words: 'FAIL skip ok' },
  { traits: 'counts-from-1', words: 'skip skip skip' },
])('one bug is not told again under those rules: $traits', async ({ traits, words }) => {
  expect(onIgnoredCommands((await judgeTraits(traits)).stdout)).toBe(words);
});

test('under --lenient a PLACE off the table is not ignored, so leaving it out proves nothing', async () => {
  const { stdout } = await judgeTraits('swaps-xy,clamps-off-table', { lenient: true });
  expect(stdout).toMatch(/^skip a later PLACE/m);
});

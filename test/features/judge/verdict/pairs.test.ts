// One bug does not hide another. pairs.slow.ts tries every pair.
import { expect, test } from 'vitest';
import { failures, judgeTraits } from '../solutions.js';

test.each([
  ['obeys-later-off-table', 'later', '10,2,NORTH'],
  ['bad-place-removes', 'later', '10,2,NORTH'],
  ['obeys-later-off-table,reads-0-to-9', 'later', '7,7,WEST'],
  ['obeys-later-off-table,reports-once', 'later', '10,2,NORTH'],
  ['obeys-first-off-table', 'first', '10,2,NORTH'],
  ['obeys-off-table,reads-0-to-9', 'first', '7,7,WEST'],
])('a 6 × 6 table does not hide %s: a %s PLACE at %s shows it', async (traits, which, position) => {
  const { stdout } = await judgeTraits(`table-6-by-6,${traits}`);
  const { script } = failures(stdout).find(({ rule }) => rule.startsWith(`a ${which} PLACE`));
  expect(script).toContain(`> PLACE ${position}\n  > REPORT\n`);
  expect(stdout).not.toContain('It would pass');
});

/** The verdict's word for each rule about ignored commands: before PLACE, a first and a later PLACE. */
const onIgnoredCommands = (stdout) =>
  stdout.match(/^\w+(?= (commands before|a first|a later) PLACE)/gm).join(' ');

test.each([
  ['crashes-before-place,obeys-first-off-table', 'FAIL FAIL ok', 'PLACE 10,2,NORTH; REPORT'],
  // Here the first cases die of the other bug, so only a script that expects no report gets as far as 5.
  ['crashes-before-place,table-6-by-6', 'FAIL FAIL FAIL', 'PLACE 5,2,WEST; REPORT'],
  ['crashes-before-place,swaps-xy', 'FAIL skip skip', 'MOVE; PLACE 2,2,SOUTH; REPORT'],
  [
    'refuses-first-x-of-4,bad-place-removes',
    'ok ok FAIL',
    'PLACE 2,2,SOUTH; PLACE 10,2,NORTH; REPORT',
  ],
])('a rule that is broken in its own right is not skipped: %s', async (traits, words, script) => {
  const { stdout } = await judgeTraits(traits);
  expect(onIgnoredCommands(stdout)).toBe(words);
  const shown = failures(stdout).map((each) => each.script.match(/(?<=> ).*/g).join('; '));
  expect(shown).toContain(script);
});

test.each([
  ['crashes-before-place', 'FAIL skip ok'],
  ['starts-placed', 'FAIL skip ok'],
  ['counts-from-1', 'skip skip skip'],
])('one bug is not told again under those rules: %s', async (traits, words) => {
  expect(onIgnoredCommands((await judgeTraits(traits)).stdout)).toBe(words);
});

test('under --lenient a PLACE off the table is not ignored, so leaving it out proves nothing', async () => {
  const { stdout } = await judgeTraits('swaps-xy,clamps-off-table', { lenient: true });
  expect(stdout).toMatch(/^skip a later PLACE/m);
});

// One bug does not hide another. pairs.slow.ts tries every pair.
import { expect, test } from 'vitest';
import { failures, judgeTraits } from '../solutions.js';

test.each([
  ['unchecked-later', 'later', '10,2,NORTH'],
  ['bad-place-removes', 'later', '10,2,NORTH'],
  ['unchecked-later,reads-0-to-9', 'later', '7,7,WEST'],
  ['unchecked-later,reports-once', 'later', '10,2,NORTH'],
  ['unchecked-first', 'first', '10,2,NORTH'],
  ['unchecked,reads-0-to-9', 'first', '7,7,WEST'],
])('a 6 × 6 table does not hide %s: a %s PLACE at %s shows it', async (traits, which, position) => {
  const { stdout } = await judgeTraits(`six,${traits}`);
  const { script } = failures(stdout).find(({ rule }) => rule.startsWith(`a ${which} PLACE`));
  expect(script).toContain(`> PLACE ${position}\n  > REPORT\n`);
  expect(stdout).not.toContain('It would pass');
});

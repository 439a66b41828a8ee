import { expect, test } from 'vitest';
import { judgeTraits, PASSED } from '../solutions.js';

const notesIn = ({ stdout }) => stdout.match(/^note .*/gm);

test("a note shows its script and the program's error, and changes no count or status", async () => {
  const { status, stdout } = await judgeTraits('crashes-on-letters,crashes-at-end');
  expect(status).toBe(0);
  expect(stdout.split('\n').slice(11)).toEqual([
    'note a PLACE with letters for numbers is not ignored',
    '  > PLACE 2,2,SOUTH',
    '  > PLACE A,B,NORTH',
    '  > REPORT',
    '  expected 2,2,SOUTH, got nothing',
    '  it died with status 1',
    '  | not a number: A',
    '11 passed, 0 failed',
    '',
  ]);
});

test.each(['plain', 'chatty', 'confirms,status'])(
  'each line is tried by itself: %s',
  async (talk) => {
    expect(notesIn(await judgeTraits(`leaves-on-empty,fills-in,letters-are-0,${talk}`))).toEqual([
      'note an empty line is not ignored',
      'note a PLACE with values missing is not ignored',
      'note a PLACE with letters for numbers is not ignored',
    ]);
  },
);

test('there is no note while a rule fails', async () => {
  expect(notesIn(await judgeTraits('crashes-on-letters,wide'))).toBeNull();
});

test('under --lenient, the repair is the right answer', async () => {
  expect(await judgeTraits('clamps,fills-in', { lenient: true })).toEqual(PASSED);
  expect((await judgeTraits('clamps', { lenient: true })).stdout).toMatch(
    /^note a PLACE with values missing is not filled in.*\n(.*\n){3} {2}expected 1,0,NORTH, got 2,2,SOUTH$/m,
  );
});

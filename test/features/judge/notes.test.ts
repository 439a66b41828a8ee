import { expect, test, vi } from 'vitest';
import { runSolution } from './solution.js';
import { judge, PASSED } from './solutions.js';

vi.mock('../../../src/features/judge/launch.js', async (original) => ({
  ...(await original()),
  launcher: (traits) => async (script) => runSolution(traits, script),
}));

const notesIn = ({ stdout }) => stdout.match(/^note .*/gm);

test("a note shows its script and the program's error, and changes no count or status", async () => {
  const { status, stdout } = await judge('crashes-on-letters,crashes-at-end');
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
    expect(notesIn(await judge(`leaves-on-empty,fills-in,letters-are-0,${talk}`))).toEqual([
      'note an empty line is not ignored',
      'note a PLACE with values missing is not ignored',
      'note a PLACE with letters for numbers is not ignored',
    ]);
  },
);

test('there is no note while a rule fails', async () => {
  expect(notesIn(await judge('crashes-on-letters,wide'))).toBeNull();
});

test('under --lenient, the repair is the right answer', async () => {
  expect(await judge('clamps,fills-in', { lenient: true })).toEqual(PASSED);
  expect((await judge('clamps', { lenient: true })).stdout).toMatch(
    /^note a PLACE with values missing is not filled in.*\n(.*\n){3} {2}expected 1,0,NORTH, got 2,2,SOUTH$/m,
  );
});

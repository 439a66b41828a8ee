import { describe, expect, test } from 'vitest';
import { END, folder, OK, robot, WALK } from '../program.js';

describe('warnings', () => {
  test('stop at 20 an input, with a count of the rest', async () => {
    const cwd = folder({ a: 'oops\n'.repeat(57), b: 'oops\n'.repeat(20) });
    expect((await robot(['a', 'b'], { cwd })).stderr).toMatch(
      /^(a:\d+: .+\n){20}a: 37 .+\n(b:.+\n){20}$/,
    );
  });

  test('are short and safe to print', async () => {
    const run = await robot([], {
      input: `\x1b[2J${'x'.repeat(999)}\n${'x'.repeat(1e6)}\n${WALK}`,
    });
    expect(run).toEqual({ ...OK, stderr: expect.stringMatching(/^(<stdin>:[ -~]{9,150}\n){2}$/) });
  });

  test('point to --extended for its commands', async () => {
    expect((await robot([], { input: 'spin' })).stderr).toContain('SPIN needs --extended');
  });

  test('are silenced by -q', async () => {
    expect(await robot(['-q'], { input: `oops\n${WALK}` })).toEqual(OK);
  });
});

describe('--strict', () => {
  test('reports the first mistake, even with -q, and ends the whole run', async () => {
    const cwd = folder({ a: `${WALK}MOVE; MOVE; oops; REPORT\noops`, b: WALK });
    const run = await robot(['--strict', '-q', '--final', 'a', 'b'], { cwd });
    expect(run).toEqual({
      status: 1,
      stdout: END,
      stderr: expect.stringMatching(/^a:7: .*oops.*\n$/),
    });
  });

  test('is outranked by an unreadable input', async () => {
    expect((await robot(['--strict', 'gone', '-'], { input: 'oops' })).status).toBe(2);
  });

  test('conflicts with --lenient', async () => {
    expect((await robot(['--strict', '--lenient'])).status).toBe(2);
  });
});

test('--final reports every robot of every input', async () => {
  const cwd = folder({ a: 'PLACE 1,1,EAST; PLACE 0,0,WEST; EXIT; MOVE', empty: '' });
  expect((await robot(['--final', 'a', 'empty', 'a'], { cwd })).stdout).toBe(
    '0,0,WEST\n0,0,WEST\n',
  );
  expect((await robot(['--final', '-e', 'a'], { cwd })).stdout).toBe(
    "R1's Position: 1,1,EAST\nR2's Position: 0,0,WEST\n",
  );
});

describe('--debug', () => {
  test('gives each command its position, reason or repair', async () => {
    const input = 'PLACE 9,9 # far\n\nMOVE; LEFT 2\nOutput: x\nOBSTACLE 0,0; \x07';
    expect((await robot(['-d', '-e', '--lenient'], { input })).stderr.split('\n')).toEqual([
      "<stdin>:1: PLACE 9,9 -> R1's Position: 4,4,NORTH (repaired: missing values filled in, moved onto the table)",
      '<stdin>:3: MOVE -> ignored: the edge of the table is in the way',
      "<stdin>:3: LEFT 2 -> R1's Position: 4,4,WEST (repaired: extra numbers dropped)",
      '<stdin>:5: OBSTACLE 0,0 -> done',
      '<stdin>:5: \\u{7} -> ignored: unknown command; HELP lists the commands',
      '',
    ]);
  });

  test('is not capped', async () => {
    expect((await robot(['-d'], { input: 'oops\n'.repeat(30) })).stderr).toMatch(
      /^(<stdin>:\d+: .+\n){30}$/,
    );
  });
});

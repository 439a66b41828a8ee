// --judge on the user's own files.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { NODE } from '../../e2e/executable.js';
import { folder, inFolder, robot } from '../../program.js';
import { runSolution } from './solution.js';
import { judge, nodeCode, program } from './solutions.js';

const WALK = 'PLACE 0,0,NORTH\nMOVE\nREPORT\n';

/** Judges a program on these files. The program is its traits, or a function of its script. */
async function judgeOn(files, solution = 'plain', settings = {}) {
  const sent = [];
  async function launch(script) {
    sent.push(script);
    return typeof solution === 'string' ? runSolution(solution, script) : solution(script);
  }
  const paths = Object.keys(files);
  const run = () => judge('ruby robot.rb', { launch, paths, ...settings });
  // The first two scripts are the judge's own.
  return { ...(await inFolder(folder(files), run)), sent: sent.slice(2) };
}

test('each file gets a line, and its mistakes get no warning', async () => {
  const cwd = folder({
    'walk.txt': WALK,
    'bad.txt': 'PLACE 0,0,NORTH\nPLACE A,B,NORTH\nREPORT\n',
    'notes.txt': 'MOVE\n',
  });
  const args = ['--judge', program('crashes-on-letters'), '-f', 'walk.txt', 'bad.txt', 'notes.txt'];
  const { status, stdout, stderr } = await robot(args, { cwd });
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect(stdout.split('\n')).toEqual([
    'ok walk.txt',
    'FAIL bad.txt:3',
    '  > PLACE 0,0,NORTH',
    '  > PLACE A,B,NORTH',
    '  > REPORT',
    '  expected 0,0,NORTH, got nothing',
    '  it died with status 1',
    '  | not a number: A',
    'skip notes.txt: it has no REPORT',
    '1 passed, 1 failed',
    '',
  ]);
});

describe('what is sent', () => {
  test('commands are tidied, mistakes stand, and the rest is left out', async () => {
    const text = `Example a\n\n- place +1 02 east # start\nmove; jump high\nREPORT => 2,2,EAST
      PLACE 1${'0'.repeat(30)},-0,WEST\nEXIT\nLEFT\n`;
    const { stdout, sent } = await judgeOn({ a: text });
    expect(stdout).toBe('ok a\n1 passed, 0 failed\n');
    expect(sent).toEqual([
      ['PLACE 1,2,EAST', 'MOVE', 'jump high', 'REPORT', `PLACE 1${'0'.repeat(30)},0,WEST`],
    ]);
  });

  test('HELP is not sent', async () => {
    expect((await judgeOn({ a: `HELP\n${WALK}` })).sent).toEqual([WALK.trim().split('\n')]);
  });

  test('--lenient leaves the repairs to the program', async () => {
    const files = { a: 'place 9 9 north\nREPORT\n' };
    expect((await judgeOn(files, 'clamps-off-table', { lenient: true })).status).toBe(0);
    expect((await judgeOn(files, 'plain', { lenient: true })).status).toBe(1);
  });

  test.each([
    { name: 'a bullet after a semicolon', line: 'LEFT; RIGHT; - MOVE' },
    { name: 'a line that is too long', line: 'MOVE;'.repeat(14_000) },
  ])('$name is still a mistake when it is sent', async ({ line }) => {
    const cwd = folder({ a: `PLACE 0,0,NORTH\n${line}\nREPORT\n` });
    expect((await robot(['--judge', program(), 'a'], { cwd })).status).toBe(0);
  });

  test('the files are read before the program can change them', async () => {
    const cwd = folder({ a: WALK });
    const command = `${nodeCode("fs.writeFileSync('a', '')")} && ${program()}`;
    expect((await robot(['--judge', command, 'a'], { cwd })).stdout).toMatch(/^ok a\n/);
    expect(readFileSync(`${cwd}/a`, 'utf8')).toBe('');
  });
});

describe('a FAIL', () => {
  test.each([
    { traits: 'swaps-turns', text: `${WALK}\n# turn\nLEFT; REPORT\nREPORT`, place: 'a:6' },
    { traits: 'starts-placed', text: `# none\nREPORT\n${WALK}`, place: 'a:2' },
    { traits: 'obeys-off-table', text: `REPORT\nPLACE 7,7,EAST\nREPORT\n${WALK}`, place: 'a:3' },
    { traits: 'obeys-off-table', text: 'PLACE 7,7,EAST\nREPORT', place: 'a:2' },
    { traits: 'crashes-before-place', text: 'MOVE\nREPORT', place: 'a' },
  ])('of $traits names $place', async ({ traits, text, place }) => {
    const { status, stdout } = await judgeOn({ a: text }, traits);
    expect([status, stdout.split('\n')[0]]).toEqual([1, `FAIL ${place}`]);
  });

  test.each(['swaps-turns', 'hangs-at-west-edge'])('shows the whole script: %s', async (traits) => {
    const text = `PLACE 0,0,NORTH\nLEFT\nMOVE\n${'RIGHT\n'.repeat(20)}REPORT\n`;
    expect((await judgeOn({ a: text }, traits)).stdout).toMatch(/^FAIL a:24\n[^]*24 lines in all/);
  });

  test("escapes the file's text", async () => {
    const { stdout } = await judgeOn({ a: `\x1b[2J\n${WALK}` }, 'moves-backwards-in-y');
    expect(stdout).toContain('  > \\u{1b}[2J\n');
  });

  test("is --check's, without a run, if the file's own answer is wrong", async () => {
    const files = { a: `${WALK}Output: 4,4,WEST\n` };
    const { stdout } = await robot(['--check', 'a'], { cwd: folder(files) });
    expect(await judgeOn(files)).toEqual({ status: 1, stdout, stderr: '', sent: [] });
  });
});

test.each(['plain', 'chatty,banner,echo', 'complains', 'crashes-at-end', 'never-exits'])(
  'a correct program passes, also where no report is expected: %s',
  async (traits) => {
    const { status, stdout } = await judgeOn({ a: WALK, b: 'MOVE\nREPORT\n' }, traits);
    expect({ status, stdout }).toEqual({ status: 0, stdout: 'ok a\nok b\n2 passed, 0 failed\n' });
  },
);

test('a run with more positions than are looked for is undecided', async () => {
  function solution(script) {
    const run = runSolution('status', script);
    return { ...run, stdout: run.stdout.replace(/Status.*\n/g, (line) => line.repeat(5)) };
  }
  const { status, stdout } = await judgeOn(
    { a: `${WALK}${'LEFT\n'.repeat(4500)}REPORT` },
    solution,
  );
  expect(stdout).toMatch(/^skip a: .*printed too much\n0 passed, 0 failed\n$/);
  expect(status).toBe(2);
});

test('a file that is missing or too long gives status 2, and the others still run', async () => {
  const cwd = folder({ most: WALK + 'LEFT\n'.repeat(4997), long: WALK + 'LEFT\n'.repeat(4998) });
  expect(await robot(['--judge', program(), 'gone', 'long', 'most'], { cwd })).toEqual({
    status: 2,
    stdout: 'ok most\n1 passed, 0 failed\n',
    stderr: expect.stringMatching(/^.*gone: no such file.*\n.*long: .*more than 5,000 lines.*\n$/),
  });
});

test.each([
  { command: 'python3', text: 'import sys', isTold: true },
  { command: 'no-such-program', text: WALK, isTold: true },
  { command: `${NODE} robot.js`, text: 'import sys', isTold: false },
  { command: 'no-such-program -u', text: WALK, isTold: false },
])('whether $command on $text is told to use quotes', async ({ command, text, isTold }) => {
  const { status, stderr } = await robot(['--judge', command, 'a'], { cwd: folder({ a: text }) });
  expect([status, stderr.includes('needs quotes')]).toEqual([2, isTold]);
});

test('a one-word program that works is not told to use quotes', async () => {
  const launch = async (script) => runSolution('plain', script);
  const run = () => judge('robot', { launch, paths: ['a'] });
  expect((await inFolder(folder({ a: 'MOVE' }), run)).stderr).not.toContain('quotes');
});

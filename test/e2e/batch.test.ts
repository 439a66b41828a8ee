import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json';
import { BIN, END, folder, robot, shell, start, WALK } from './program.js';

const OK = { status: 0, stdout: END, stderr: '' };

describe('inputs', () => {
  test.each(['< w.txt', '-f w.txt', 'w.txt', '- < w.txt', '- - < w.txt', '<(cat w.txt)'])(
    'toy-robot %s',
    (args) => {
      const cwd = folder({ 'w.txt': WALK });
      expect(shell(`toy-robot ${args}`, { cwd })).toEqual(OK);
      expect(readdirSync(cwd)).toEqual(['w.txt']);
    },
  );

  test('each starts on an empty table, and EXIT ends only its own', () => {
    const cwd = folder({ a: `${WALK}EXIT; REPORT\nREPORT`, b: 'REPORT' });
    const run = robot(['-f', 'a', '-f', 'b'], { cwd });
    expect(run).toEqual({ ...OK, stderr: expect.stringMatching(/^b:1: .*PLACE.*\n$/) });
  });

  test('the end of an empty input ends the run', () => {
    expect(robot([])).toEqual({ ...OK, stdout: '' });
  });

  test('a blank line repeats nothing', () => {
    expect(robot([], { input: `${WALK}\n \n\n` })).toEqual(OK);
  });

  test('CR line ends give output and true line numbers', () => {
    const run = robot([], { input: `${WALK}oops\n`.replaceAll('\n', '\r') });
    expect(run).toEqual({ ...OK, stderr: expect.stringMatching(/^<stdin>:7: /) });
  });

  test('a UTF-16 file is found and read', () => {
    const cwd = folder({ 'w.txt': Buffer.from(`\ufeff${WALK}`, 'utf16le') });
    expect(robot(['w.txt'], { cwd })).toEqual(OK);
  });

  test.each([
    ['gone.txt', /gone\.txt: no such file/],
    ['.', /\.: it is a folder/],
    ['- < .', /<stdin>: it is a folder/],
    ['unmarked.txt', /unmarked\.txt: .*UTF-8/],
    ["$'a\\nb'", /a\\u\{a\}b/],
  ])('%s is a one-line error, and the next input still runs', (input, cause) => {
    const cwd = folder({ 'w.txt': WALK, 'unmarked.txt': Buffer.from(WALK, 'utf16le') });
    const run = shell(`toy-robot ${input} w.txt`, { cwd });
    expect(run).toEqual({ status: 2, stdout: END, stderr: expect.stringMatching(/^.+\n$/) });
    expect(run.stderr).toMatch(cause);
  });
});

describe('pipes', () => {
  test('a REPORT is answered at once, and EXIT does not wait for the pipe to close', async () => {
    const { child, answer, exited } = start([]);
    child.stdin.write('PLACE 0,0,EAST\nREPORT\r');
    expect(await answer()).toBe('0,0,EAST\n');
    child.stdin.write('\nMOVE; REPORT\n');
    expect(await answer()).toBe('1,0,EAST\n');
    child.stdin.write('EXIT\n');
    expect(await exited).toEqual([0, null]);
  });

  test('a non-blocking standard input is waited for', () => {
    // Touching process.stdin makes a pipe non-blocking.
    const node = `"${process.execPath}" --import 'data:text/javascript,process.stdin' "${BIN}"`;
    expect(shell(`(sleep 1; echo '${WALK}') | ${node}`)).toEqual(OK);
  });

  test('a reader that goes away ends the run silently', () => {
    const run = shell(`yes '${WALK}' 2>&- | toy-robot | head -1; exit \${PIPESTATUS[1]}`);
    expect(run).toEqual(OK);
  });

  test.runIf(existsSync('/dev/full'))('lost output is an error; lost warnings are not', () => {
    const input = `oops\n${WALK}`;
    expect(shell('toy-robot -q > /dev/full', { input })).toMatchObject({
      status: 2,
      stderr: 'toy-robot: cannot write <stdout>: no space left on device\n',
    });
    expect(shell('toy-robot &> /dev/full', { input }).status).toBe(2);
    expect(shell('toy-robot 2> /dev/full', { input })).toEqual(OK);
  });
});

describe('warnings', () => {
  test('stand in order with the output, even for a slow reader', () => {
    const input = `PLACE 0,0,EAST\n${`${'REPORT\n'.repeat(9999)}oops\n`.repeat(3)}`;
    const run = shell('toy-robot 2>&1 | (sleep 0.5; grep -n oops | cut -d: -f1,3)', { input });
    expect(run.stdout).toBe('10000:10001\n20000:20001\n30000:30001\n');
  });

  test('stop at 20 an input, with a count of the rest', () => {
    const cwd = folder({ a: 'oops\n'.repeat(57), b: 'oops\n'.repeat(20) });
    expect(robot(['a', 'b'], { cwd }).stderr).toMatch(/^(a:\d+: .+\n){20}a: 37 .+\n(b:.+\n){20}$/);
  });

  test('are short and safe to print', () => {
    const run = robot([], { input: `\x1b[2J${'x'.repeat(999)}\n${'x'.repeat(1e6)}\n${WALK}` });
    expect(run).toEqual({ ...OK, stderr: expect.stringMatching(/^(<stdin>:[ -~]{9,150}\n){2}$/) });
  });

  test('point to --extended for its commands', () => {
    expect(robot([], { input: 'spin' }).stderr).toContain('SPIN needs --extended');
  });

  test('are silenced by -q', () => {
    expect(robot(['-q'], { input: `oops\n${WALK}` })).toEqual(OK);
  });
});

describe('usage', () => {
  test('--width and --height size the table', () => {
    const input = 'PLACE 999998,0,EAST; MOVE; MOVE; LEFT; MOVE; REPORT';
    const run = robot(['--width', '1000000', '--height', '1'], { input });
    expect(run).toEqual({ ...OK, stdout: '999999,0,NORTH\n' });
  });

  test.each(['--width 0', '--height 1000001', '--width 1e1', '--widht 3', '-f', '-f a b'])(
    '%s is refused in one line',
    (args) => {
      const stderr = expect.stringMatching(/^toy-robot: [^\\\n]+\n$/);
      expect(robot(args.split(' '))).toEqual({ status: 2, stdout: '', stderr });
    },
  );

  test('-h shows options, commands and examples; -V the version', () => {
    const stdout = expect.stringMatching(/--file[^]*PLACE X,Y,F[^]*Examples/);
    expect(robot(['-h'])).toEqual({ ...OK, stdout });
    expect(robot(['-V'])).toEqual({ ...OK, stdout: `${manifest.version}\n` });
  });
});

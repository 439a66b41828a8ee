// What only a process shows: redirections, pipes, signals and real devices.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { END, folder, OK, WALK } from '../program.js';
import { BIN, shell, start } from './executable.js';

describe('inputs', () => {
  test.each(['< w.txt', '-f w.txt', 'w.txt', '- < w.txt', '- - < w.txt', '<(cat w.txt)'])(
    'toy-robot %s',
    (args) => {
      const cwd = folder({ 'w.txt': WALK });
      expect(shell(`toy-robot ${args}`, { cwd })).toEqual(OK);
      expect(readdirSync(cwd)).toEqual(['w.txt']);
    },
  );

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

  test('warnings stand in order with the output, even for a slow reader', () => {
    const input = `PLACE 0,0,EAST\n${`${'REPORT\n'.repeat(9999)}oops\n`.repeat(3)}`;
    const run = shell('toy-robot 2>&1 | (sleep 0.5; grep -n oops | cut -d: -f1,3)', { input });
    expect(run.stdout).toBe('10000:10001\n20000:20001\n30000:30001\n');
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

test.each(['r.txt', '--check $(yes r.txt | head -99)', '--help'])(
  'a file that takes only part of the output of %s is an error',
  (args) => {
    const cwd = folder({ 'r.txt': `PLACE 0,0,EAST\n${'REPORT\n'.repeat(1000)}` });
    const stderr = 'toy-robot: cannot write <stdout>: file too large\n';
    expect(shell(`ulimit -f 1; toy-robot ${args} > out`, { cwd })).toEqual({
      status: 2,
      stdout: '',
      stderr,
    });
  },
);

describe('--log', () => {
  const logIn = (cwd) => readFileSync(join(cwd, 'log'), 'utf8');

  test.each([
    ['waiting for input', 1],
    ['waiting for its reader', 200_000],
  ])('is whole after Ctrl-C, %s', async (_, walks) => {
    const cwd = folder();
    const { child, answer, exited } = start(['--log', 'log'], { cwd });
    child.stdin.on('error', () => undefined).write(WALK.repeat(walks));
    await answer();
    child.stdout.pause();
    child.kill('SIGINT');
    expect(await exited).toEqual([null, 'SIGINT']);
    const lines = logIn(cwd).split('\n');
    expect(lines.pop()).toBe('');
    expect(lines.length).toBeGreaterThanOrEqual(6);
    expect(lines.at(-1)).toMatch(new RegExp(`^<stdin>:${lines.length}: .*(EAST|NORTH)$`));
  });

  test.each([
    ['a FIFO waits to open', ['fifo']],
    ['routes are searched', ['-e', '--width=1000000', '--height=1000000', 'far']],
  ])('does not put Ctrl-C off while %s', async (_, args) => {
    const far = `OBSTACLE 2990,2989; OBSTACLE 2989,2990; PLACE 0,0,EAST\n${'ATTACK 2990,2990;'.repeat(80)}\n`;
    const cwd = folder({ far, walk: WALK });
    shell('mkfifo fifo', { cwd });
    const { child, answer, exited } = start(['--log', 'log', 'walk', ...args], { cwd });
    await answer();
    await sleep(200);
    child.kill('SIGINT');
    expect(await exited).toEqual([null, 'SIGINT']);
    expect(logIn(cwd)).toMatch(/^(walk:.+\n){6}$/);
  });

  test.each(['log ./log', 'soft log', 'log hard', 'log < soft', 'new ./new'])(
    '--log %s is refused',
    (args) => {
      const cwd = folder({ log: WALK });
      const run = shell(`ln -s log soft; ln log hard; toy-robot --log ${args}`, { cwd });
      expect(run).toEqual({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining('also the input'),
      });
      expect(logIn(cwd)).toBe(WALK);
      expect(readdirSync(cwd).sort()).toEqual(['hard', 'log', 'soft']);
    },
  );

  test('is not written over by output sent to the same file', () => {
    const cwd = folder();
    shell('toy-robot --log log > log', { cwd, input: WALK });
    expect(logIn(cwd)).toMatch(/^(<stdin>:\d: .+\n){6}3,3,NORTH\n$/);
  });
});

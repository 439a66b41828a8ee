// What only a process shows: redirections, pipes, signals and real devices.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { text } from 'node:stream/consumers';
import { describe, expect, test, vi } from 'vitest';
import { END, folder, OK, WALK } from '../program.js';
import { LACKS } from '../system.js';
import { executable, opened, run, shell, start } from './executable.js';

/** Runs the program on words with no quotes. `< path` among them redirects its input. */
function redirected(line, cwd) {
  const [redirection = '', path] = /< (\S+)/.exec(line) ?? [];
  const args = line.replace(redirection, '').split(' ').filter(Boolean);
  return executable(args, { cwd, stdio: [path ? opened(cwd, path) : 'pipe'] });
}

test('a shell that cannot be started fails its test', () => {
  expect(() => shell('exit 0', { shell: 'no-such-shell' })).toThrow('ENOENT');
});

describe('inputs', () => {
  test.each(['< w.txt', '-f w.txt', 'w.txt', '*.txt', '- < w.txt', '- - < w.txt'])(
    'toy-robot %s',
    (args) => {
      const cwd = folder({ 'w.txt': WALK });
      expect(redirected(args, cwd)).toEqual(OK);
      expect(readdirSync(cwd)).toEqual(['w.txt']);
    },
  );

  test.skipIf(LACKS.fifos)('a pipe can be named as a file', () => {
    const cwd = folder({ 'w.txt': WALK });
    expect(shell('cat w.txt | toy-robot /dev/fd/3 3<&0 < /dev/null', { cwd })).toEqual(OK);
    expect(readdirSync(cwd)).toEqual(['w.txt']);
  });

  test.each([
    ['gone.txt', /gone\.txt: no such file/],
    ['.', /\.: it is a folder/],
    ['- < .', /<stdin>: it is a folder/],
    ['unmarked.txt', /unmarked\.txt: .*UTF-8/],
    ['a\nb', /a\\u\{a\}b/],
  ])('%j is a one-line error, and the next input still runs', (input, cause) => {
    const cwd = folder({ 'w.txt': WALK, 'unmarked.txt': Buffer.from(WALK, 'utf16le') });
    const run = redirected(`${input} w.txt`, cwd);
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

  test.skipIf(LACKS.nonBlockingPipes)('a non-blocking standard input is waited for', async () => {
    // Touching process.stdin makes a pipe non-blocking. The program listens to that stream only
    // after a read has found the pipe empty, so nothing is sent until then.
    const cwd = folder({
      'preload.cjs': `process.stdin.on('newListener', (event) => {
        if (event === 'readable') process.stderr.write('waiting');
      });`,
    });
    const env = { ...process.env, NODE_OPTIONS: '--require ./preload.cjs' };
    const { child, exited } = start([], { cwd, env });
    const stdout = text(child.stdout);
    expect(String(await once(child.stderr, 'data'))).toBe('waiting');
    child.stdin.end(WALK);
    expect(await Promise.all([exited, stdout])).toEqual([[0, null], END]);
  });

  test('warnings stand in order with the output, even for a slow reader', async () => {
    const input = `PLACE 0,0,EAST\n${`${'REPORT\n'.repeat(9999)}oops\n`.repeat(3)}`;
    const slowReader = spawn(process.execPath, [
      '-e',
      'setTimeout(() => process.stdin.pipe(process.stdout), 500)',
    ]);
    const read = text(slowReader.stdout);
    const { child, exited } = start([], { stdio: ['pipe', slowReader.stdin, slowReader.stdin] });
    child.stdin.end(input);
    await exited;
    slowReader.stdin.end();
    const lines = (await read).split('\n');
    const warnings = lines.flatMap((line, i) =>
      line.includes('oops') ? `${i + 1}:${line.split(':')[1]}` : [],
    );
    expect(warnings).toEqual(['10000:10001', '20000:20001', '30000:30001']);
  });

  test('a reader that goes away ends the run silently', async () => {
    const { child, answer, exited } = start([]);
    const stderr = text(child.stderr);
    // The input stays open, so only the reader's going can end the run.
    child.stdin.on('error', () => undefined).write(WALK);
    expect(await answer()).toBe(END);
    child.stdout.destroy();
    child.stdin.write(WALK.repeat(100_000));
    expect(await Promise.all([exited, stderr])).toEqual([[0, null], '']);
  });

  test.skipIf(LACKS.pipeIdentity)('with 2>&1, so does the reader of a trace', async () => {
    const reader = spawn(process.execPath, [
      '-e',
      "process.stdin.once('data', () => process.exit())",
    ]);
    const { child } = start(['-d'], { stdio: ['pipe', reader.stdin, reader.stdin] });
    child.stdin.on('error', () => undefined).write('oops\n');
    await once(reader, 'exit');
    // The input stays open, and nothing is ever written to standard output.
    child.stdin.write('oops\n');
    await vi.waitFor(() => expect(child.exitCode).toBe(0), 20_000);
  });

  test.skipIf(LACKS.devFull)('lost output is an error; lost warnings are not', () => {
    const [input, full] = [`oops\n${WALK}`, opened('/dev', 'full', 'w')];
    expect(executable(['-q'], { input, stdio: ['pipe', full, 'pipe'] })).toMatchObject({
      status: 2,
      stderr: 'toy-robot: cannot write <stdout>: no space left on device\n',
    });
    expect(executable([], { input, stdio: ['pipe', full, full] }).status).toBe(2);
    expect(executable([], { input, stdio: ['pipe', 'pipe', full] })).toEqual(OK);
  });
});

test.skipIf(LACKS.sh).each([
  ['a run', 'r.txt'],
  ['--check', `--check${' r.txt'.repeat(99)}`],
  ['--help', '--help'],
])('a file that takes only part of the output of %s is an error', (_, args) => {
  const cwd = folder({ 'r.txt': `PLACE 0,0,EAST\n${'REPORT\n'.repeat(1000)}` });
  const stderr = 'toy-robot: cannot write <stdout>: file too large\n';
  expect(shell(`ulimit -f 1; toy-robot ${args} > out`, { cwd })).toEqual({
    status: 2,
    stdout: '',
    stderr,
  });
});

describe.skipIf(LACKS.sh)('an input that standard error is written to', () => {
  /** The limit on a file's size ends a run that reads its own trace for ever. */
  function runLimited(args) {
    const cwd = folder({ 'a.txt': WALK, 'trace.txt': 'MOVE\n', 'z.txt': WALK });
    const { status, stdout } = shell(`ulimit -f 100; toy-robot ${args}`, { cwd });
    return { status, stdout, stderr: readFileSync(join(cwd, 'trace.txt'), 'utf8') };
  }

  test.each(['-d *.txt 2> trace.txt', '-d a.txt - z.txt < trace.txt 2>> trace.txt'])(
    'is refused once it holds a trace, and the others run: %s',
    (args) => {
      expect(runLimited(args)).toEqual({
        status: 2,
        stdout: END + END,
        stderr: expect.stringMatching(/\ntoy-robot: cannot read .*the trace.*\nz\.txt:1: /),
      });
    },
  );

  test.each(['-m < trace.txt 2>> trace.txt', '-d trace.txt 2>&1 | tee -a trace.txt > /dev/null'])(
    'is read only as far as it reached at the start: %s',
    (args) => {
      // The file takes several reads, so that it has grown before its end is reached.
      const cwd = folder({ 'trace.txt': `${'oops'.padEnd(99)}\n`.repeat(2000) });
      expect(shell(`ulimit -f 4000; toy-robot ${args}`, { cwd }).status).toBe(0);
      const added = readFileSync(join(cwd, 'trace.txt'), 'utf8').match(/ignored "oops"|oops -> /g);
      expect(added).toHaveLength(2000);
    },
  );

  test.each(['-d trace.txt a.txt 2> trace.txt', '-q trace.txt a.txt 2>> trace.txt'])(
    'is read while it is empty, or without --debug: %s',
    (args) => {
      expect(runLimited(args)).toMatchObject({ status: 0, stdout: END });
    },
  );
});

describe('--log', () => {
  const logIn = (cwd) => readFileSync(join(cwd, 'log'), 'utf8');

  test.skipIf(LACKS.signals).each([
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

  test.skipIf(LACKS.signals).each([
    ['a FIFO waits to open', ['fifo']],
    ['routes are searched', ['-e', '--width=1000000', '--height=1000000', 'far']],
  ])('does not put Ctrl-C off while %s', async (_, args) => {
    const far = `OBSTACLE 2990,2989; OBSTACLE 2989,2990; PLACE 0,0,EAST\n${'ATTACK 2990,2990;'.repeat(80)}\n`;
    const cwd = folder({ far, walk: WALK });
    run('mkfifo', ['fifo'], { cwd });
    const { child, answer, exited } = start(['--log', 'log', 'walk', ...args], { cwd });
    await answer();
    await sleep(200);
    child.kill('SIGINT');
    expect(await exited).toEqual([null, 'SIGINT']);
    expect(logIn(cwd)).toMatch(/^(walk:.+\n){6}$/);
  });

  test.for(['log ./log', 'soft log', 'log hard', 'log < hard', 'log < soft', 'new ./new'])(
    '--log %s is refused',
    (args, { skip }) => {
      const needsSoftLink = args.includes('soft');
      skip(needsSoftLink && LACKS.symbolicLinks);
      const cwd = folder({ log: WALK });
      linkSync(join(cwd, 'log'), join(cwd, 'hard'));
      if (needsSoftLink) symlinkSync('log', join(cwd, 'soft'));
      const names = readdirSync(cwd);

      expect(redirected(`--log ${args}`, cwd)).toEqual({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining('also the input'),
      });
      expect(logIn(cwd)).toBe(WALK);
      expect(readdirSync(cwd)).toEqual(names);
    },
  );

  test('is not written over by output sent to the same file', () => {
    const cwd = folder();
    executable(['--log', 'log'], { cwd, input: WALK, stdio: ['pipe', opened(cwd, 'log', 'w')] });
    expect(logIn(cwd)).toMatch(/^(<stdin>:\d: .+\n){6}3,3,NORTH\n$/);
  });
});

test.skipIf(LACKS.sizelessFile)(
  'a file whose size is given as 0 is read past its first chunk',
  () => {
    const { stderr } = executable(['/proc/self/smaps']);
    // One read of this file gives 4 KiB at most, which is under 200 lines.
    expect(Number(/(\d+) more warnings/.exec(stderr)[1])).toBeGreaterThan(500);
  },
);

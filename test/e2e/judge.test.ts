import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { program, tryWalk } from '../features/judge/solutions.js';
import { folder, inFolder, robot, useTemporaryFolder } from '../program.js';
import { LACKS } from '../system.js';
import { BIN, NODE, runModule, start, urlOf } from './executable.js';

const CORRECT = program();

function running(pidFile) {
  return readFileSync(pidFile, 'utf8').trim().split('\n').map(Number).filter(isRunning);
}

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // In a Linux container, there may be nothing to collect a process that has ended.
    return (
      !existsSync('/proc/self/stat') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))
    );
  } catch {
    return false;
  }
}

test('a program that never exits leaves no process and no file, though it holds its file open', async () => {
  const [cwd, temporary] = [folder(), folder()];
  useTemporaryFolder(temporary);
  const notesItsId = `--import "data:text/javascript,import fs from 'node:fs'; fs.appendFileSync('pids', process.pid + '\\n')"`;
  const command = `${program('never-exits').replace(NODE, `${NODE} ${notesItsId}`)} < {}`;
  expect(await inFolder(cwd, () => tryWalk(command))).toMatchObject({ result: 'right' });
  expect(readdirSync(temporary)).toEqual([]);
  await vi.waitFor(() => expect(running(join(cwd, 'pids'))).toEqual([]), 20_000);
});

test.each([
  { times: 2, tries: 3, left: 0 },
  { times: Infinity, tries: 16, left: 1 },
])(
  'a file that is locked $times times is tried $tries times, and costs no answer',
  ({ times, tries, left }) => {
    // Node's own `rm` takes `unlink` from `fs` when it is first called, so this needs a new process.
    const script = `import fs from 'node:fs';
    import { launcher } from ${urlOf('src/features/judge/process/launch.ts')};
    const { unlink } = fs;
    const busy = Object.assign(new Error('locked'), { code: 'EBUSY' });
    let tries = 0;
    fs.unlink = (path, done) => (++tries > ${times} ? unlink(path, done) : done(busy));
    const launch = launcher('echo {} && exit 3', new AbortController().signal);
    console.log(\`\${(await launch([], { timeout: 60000, grace: 0 })).ending} \${tries}\`);`;
    const temporary = folder();
    useTemporaryFolder(temporary);
    expect(runModule(script).stdout).toBe(`3 ${tries}\n`);
    const isScriptFolder = (name) => existsSync(join(temporary, name, 'commands.txt'));
    expect(readdirSync(temporary).filter(isScriptFolder)).toHaveLength(left);
  },
);

test("a program that takes a path is judged by the table's size and --lenient, and fails", async () => {
  const settings = ['--width', '1', '--height', '1', '--lenient'];
  const { status, stdout } = await robot(['--judge', `${CORRECT} {}`, ...settings]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^FAIL the exercise's three examples\n(.*\n){3} {2}expected 0,0,NORTH, /);
  expect(stdout).toContain('PLACE off the table lands on the nearest square');
});

test.skipIf(LACKS.signals)(
  'a child that is left behind is neither waited for nor left running',
  async () => {
    const pids = join(folder(), 'pids');
    const trial = await tryWalk(`sleep 600 & echo $! >> "${pids}"; ${CORRECT}`);
    expect(trial).toMatchObject({ result: 'right', run: { ending: 0 } });
    await vi.waitFor(() => expect(running(pids)).toEqual([]), 20_000);
  },
);

test.skipIf(LACKS.signals).each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
  'the judge dies of %s, and leaves no process and no file',
  async (signal) => {
    const [cwd, TMPDIR] = [folder(), folder()];
    const command = 'trap "" INT TERM; sleep 600 & echo $! > pids; cat {}; wait';
    const { child, exited } = start(['--judge', command], { cwd, env: { ...process.env, TMPDIR } });
    await vi.waitFor(() => expect(running(join(cwd, 'pids'))).toHaveLength(1), 20_000);
    child.kill(signal);
    expect(await exited).toEqual([null, signal]);
    expect(readdirSync(TMPDIR)).toEqual([]);
    await vi.waitFor(() => expect(running(join(cwd, 'pids'))).toEqual([]), 20_000);
  },
);

test.skipIf(LACKS.unixTerminal)('closing the terminal ends the judge by SIGHUP', async () => {
  const [cwd, TMPDIR] = [folder(), folder()];
  const { spawn } = await import('@lydell/node-pty');
  const args = [BIN, '--judge', 'sleep 600 & echo $! > pids; cat {}; wait'];
  const terminal = spawn(process.execPath, args, { cwd, env: { ...process.env, TMPDIR } });
  const exited = new Promise((resolve) => terminal.onExit(resolve));
  await vi.waitFor(() => expect(running(join(cwd, 'pids'))).toHaveLength(1), 20_000);
  terminal.destroy();
  expect(await exited).toMatchObject({ signal: constants.signals.SIGHUP });
  expect(readdirSync(TMPDIR)).toEqual([]);
  await vi.waitFor(() => expect(running(join(cwd, 'pids'))).toEqual([]), 20_000);
});

test.skipIf(LACKS.linuxScript)('SIGINT leaves nothing while a recipe is tried', async () => {
  const cwd = folder();
  // Under the last recipe, the program has a terminal and a process group of its own.
  const command = '[ -t 0 ] || exit; trap "" INT TERM; sleep 600 & echo $! > pids; wait';
  const { child, exited } = start(['--judge', command], { cwd });
  await vi.waitFor(() => readFileSync(join(cwd, 'pids')), { timeout: 60_000, interval: 10 });
  child.kill('SIGINT');
  expect(await exited).toEqual([null, 'SIGINT']);
  await vi.waitFor(() => expect(running(join(cwd, 'pids'))).toEqual([]), 20_000);
});

test.skipIf(LACKS.signals)('time spent suspended is not held against the program', () => {
  // The script suspends the process that runs it, as Ctrl-Z would, for longer than its time limit.
  const script = `import { launcher } from ${urlOf('src/features/judge/process/launch.ts')};
    const command = \`kill -STOP \${process.pid}; sleep 3; kill -CONT \${process.pid}; sleep 0.1\`;
    const launch = launcher(command, new AbortController().signal);
    console.log((await launch([], { timeout: 2800, grace: 0 })).ending);`;
  expect(runModule(script).stdout).toBe('0\n');
});

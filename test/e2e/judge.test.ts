import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { HAS_SCRIPT } from '../features/judge/solutions.js';
import { folder, robot, ROOT } from '../program.js';
import { shell, start } from './executable.js';

const CORRECT = `awk -f "${import.meta.dirname}/../features/judge/solution.awk"`;

/** A process that has ended may linger as a zombie until something collects it. */
function running(pidFile) {
  const pids = readFileSync(pidFile, 'utf8').trim().split('\n').join();
  const states = spawnSync('ps', ['-o', 'stat=', '-p', pids], { encoding: 'utf8' }).stdout;
  return states.split('\n').filter((state) => /^\s*[^Z\s]/.test(state));
}

test("the table's size and --lenient reach the judge", async () => {
  const { stdout } = await robot([
    '--judge',
    CORRECT,
    '--width',
    '1',
    '--height',
    '1',
    '--lenient',
  ]);
  expect(stdout).toMatch(/^FAIL the exercise's three examples\n(.*\n){3} {2}expected 0,0,NORTH, /);
  expect(stdout).toContain('PLACE off the table lands on the nearest square');
});

test('a child that is left behind is neither waited for nor left running', async () => {
  const pids = join(folder(), 'pids');
  const { status } = await robot(['--judge', `sleep 600 & echo $! >> "${pids}"; ${CORRECT}`]);
  expect(status).toBe(0);
  await vi.waitFor(() => expect(running(pids)).toEqual([]), 20_000);
});

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('%s leaves no process and no file', async (signal, status) => {
  const [cwd, TMPDIR] = [folder(), folder()];
  const command = 'trap "" INT TERM; sleep 600 & echo $! > pids; cat {}; wait';
  const { child, exited } = start(['--judge', command], { cwd, env: { ...process.env, TMPDIR } });
  await vi.waitFor(() => expect(running(join(cwd, 'pids'))).toHaveLength(1), 20_000);
  child.kill(signal);
  expect(await exited).toEqual([status, null]);
  expect(readdirSync(TMPDIR)).toEqual([]);
  await vi.waitFor(() => expect(running(join(cwd, 'pids'))).toEqual([]), 20_000);
});

test.runIf(HAS_SCRIPT)('SIGINT leaves nothing while a recipe is tried', async () => {
  const cwd = folder();
  // Under the last recipe, the program has a terminal and a process group of its own.
  const command = '[ -t 0 ] || exit; trap "" INT TERM; sleep 600 & echo $! > pids; wait';
  const { child, exited } = start(['--judge', command], { cwd });
  await vi.waitFor(() => readFileSync(join(cwd, 'pids')), { timeout: 60_000, interval: 10 });
  child.kill('SIGINT');
  expect(await exited).toEqual([130, null]);
  await vi.waitFor(() => expect(running(join(cwd, 'pids'))).toEqual([]), 20_000);
});

test('time spent suspended is not held against the program', async () => {
  const cwd = folder();
  // The script suspends the process that runs it, as Ctrl-Z would, for longer than its time limit.
  const script = `import { launcher } from '${ROOT}/src/features/judge/process/launch.ts';
    const command = \`kill -STOP \${process.pid}; sleep 3; kill -CONT \${process.pid}; sleep 0.1\`;
    const launch = launcher(command, new AbortController().signal);
    console.log((await launch([], { timeout: 2800, grace: 0 })).ending);`;
  writeFileSync(join(cwd, 'suspend.mjs'), script);
  expect(shell(`node --import tsx "${cwd}/suspend.mjs"`).stdout).toBe('0\n');
});

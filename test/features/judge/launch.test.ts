import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { launch } from '../../../src/features/judge/launch.js';
import { folder } from '../../program.js';

function run(command, limits = {}, script = ['MOVE', 'LEFT']) {
  const usual = {
    signal: new AbortController().signal,
    timeout: 60_000,
    pause: 20,
    isEnough: () => false,
  };
  return launch(command, script, { ...usual, ...limits });
}

test('a script goes to standard input, which is then closed', async () => {
  expect(await run('cat; echo é >&2')).toEqual({
    stdout: 'MOVE\nLEFT\n',
    stderr: 'é\n',
    ending: 'exited',
  });
});

test("with {} it goes to a file instead, also inside the user's quotes, and the file is removed", async () => {
  const { stdout } = await run('cat - {}; echo "at {}" {}');
  const [, path] = /^MOVE\nLEFT\nat (\/\S+) \1\n$/.exec(stdout);
  expect(existsSync(join(path, '..'))).toBe(false);
});

test('a program need not read its input', async () => {
  expect(await run('exit 3', {}, Array(200_000).fill('MOVE'))).toMatchObject({ ending: 'died' });
});

test('only the end of standard error is kept', async () => {
  const { stderr } = await run('seq 100000 >&2');
  expect(stderr).toHaveLength(10_000);
  expect(stderr).toMatch(/\n100000\n$/);
});

test('a program is stopped at its time, at 8 MiB, or when it has printed enough', async () => {
  expect(await run('sleep 600', { timeout: 50 })).toMatchObject({ ending: 'timed out' });
  const { stdout, ending } = await run('yes');
  expect([Math.floor(stdout.length / 2 ** 20), ending]).toEqual([8, 'stopped']);
  const isEnough = (text) => text === 'done\n';
  expect(await run('sleep 0.2; echo done; sleep 600', { isEnough })).toMatchObject({
    stdout: 'done\n',
    ending: 'stopped',
  });
});

test('an interruption kills the whole group', async () => {
  const cwd = folder();
  const interruption = new AbortController();
  // The reader of the FIFO sees its end only when the writer has died.
  await run(`mkfifo '${cwd}/fifo'`);
  const reader = run(`cat '${cwd}/fifo'`);
  const writer = run(`(touch '${cwd}/ready'; sleep 600) > '${cwd}/fifo' & wait`, {
    signal: interruption.signal,
  });
  await vi.waitFor(() => expect(existsSync(join(cwd, 'ready'))).toBe(true), 20_000);
  interruption.abort();
  await expect(writer).rejects.toThrow('aborted');
  expect(await reader).toMatchObject({ ending: 'exited' });
});

test('a child that has left the group is not waited for', async () => {
  const pid = join(folder(), 'pid');
  const escape =
    "const c = child_process.spawn('sleep', ['600'], { detached: true, stdio: 'inherit' }); c.unref(); fs.writeFileSync(process.argv[1], String(c.pid))";
  onTestFinished(() => void process.kill(Number(readFileSync(pid, 'utf8'))));
  expect(
    await run(`"${process.execPath}" -e "${escape}" '${pid}'`, { timeout: 600_000 }),
  ).toMatchObject({ ending: 'exited' });
});

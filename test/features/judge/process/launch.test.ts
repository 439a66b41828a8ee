import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { launcher } from '../../../../src/features/judge/process/launch.js';
import { folder } from '../../../program.js';
import { awk, tryWalk } from '../solutions.js';

function run(command, { signal = new AbortController().signal, ...wait } = {}, script = SCRIPT) {
  return launcher(command, signal)(script, { timeout: 60_000, grace: 20, ...wait });
}
const SCRIPT = ['MOVE', 'LEFT'];

test('a script goes to standard input, which is then closed', async () => {
  expect(await run('cat; printf é >&2 # a comment')).toMatchObject({
    stdout: 'MOVE\nLEFT\n',
    stderr: 'é',
    ending: 0,
  });
});

test('all three streams can be opened by name, again and again', async () => {
  const command = 'cat /dev/stdin > /dev/stdout; echo 1 > /dev/stdout; echo 2 > /dev/stderr';
  expect(await run(command)).toMatchObject({ stdout: 'MOVE\nLEFT\n1\n', stderr: '2\n' });
});

test('a Node program that exits with its pipe full loses no report', async () => {
  const program = `const { output } = (await import('toy-robot')).simulate(fs.readFileSync(0, 'utf8'));
    process.stdout.write(output.map((line) => 'Next? '.repeat(output.length > 250 ? 500 : 1) + line).join('\\n'));
    process.exit();`;
  const node = `"${process.execPath}" --input-type=module -e "import fs from 'node:fs'; ${program}"`;
  expect(await tryWalk(node)).toMatchObject({ result: 'right' });
});

test.each(['plain', `it's "$&" \\ \`here\``])('{} is a file in the folder %s', async (name) => {
  const parent = join(folder(), name);
  mkdirSync(parent);
  vi.stubEnv('TMPDIR', parent);
  onTestFinished(() => vi.unstubAllEnvs());
  const { stdout } = await run(`cat {} "{}" '{}'; printf '%s\\n' 'run("{}")' "run('{}')" \\'{}`);
  const path = /run\("(.*)"\)/.exec(stdout)[1];
  expect(path.startsWith(parent)).toBe(true);
  expect(stdout).toBe(`${'MOVE\nLEFT\n'.repeat(3)}run("${path}")\nrun('${path}')\n'${path}\n`);
  expect(await tryWalk(`${awk()} {}`)).toMatchObject({ result: 'right' });
  expect(readdirSync(parent)).toEqual([]);
});

test("with {} it goes to a file instead, also inside the user's quotes, and the file is removed", async () => {
  const { stdout } = await run('cat - {}; echo "at {}" {}');
  const [, path] = /^MOVE\nLEFT\nat (\/\S+) \1\n$/.exec(stdout);
  expect(existsSync(join(path, '..'))).toBe(false);
});

test('a program need not read its input', async () => {
  expect(await run('exit 3', {}, Array(200_000).fill('MOVE'))).toMatchObject({ ending: 3 });
});

test('only the two ends of standard error are kept', async () => {
  const { stderr } = await run('seq 100000 >&2');
  expect(stderr.length).toBeLessThanOrEqual(100_000);
  expect(stderr).toMatch(/^1\n[^]*\n100000\n$/);
});

test('a program is stopped at its time, at 8 MiB, or when it has printed enough', async () => {
  expect(await run('sleep 600', { timeout: 50 })).toMatchObject({ ending: 'timed out' });
  const { stdout, ending } = await run('yes');
  expect([Math.floor(stdout.length / 2 ** 20), ending]).toEqual([8, 'flooded']);
  const hasAnswered = (text) => text === 'done\n';
  expect(await run('sleep 0.2; echo done; sleep 600', { hasAnswered })).toMatchObject({
    stdout: 'done\n',
    ending: 'answered',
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
  expect(await reader).toMatchObject({ ending: 0 });
});

test('a child that has left the group is not waited for', async () => {
  const pid = join(folder(), 'pid');
  const escape =
    "const c = child_process.spawn('sleep', ['600'], { detached: true, stdio: 'inherit' }); c.unref(); fs.writeFileSync(process.argv[1], String(c.pid))";
  onTestFinished(() => void process.kill(Number(readFileSync(pid, 'utf8'))));
  expect(
    await run(`"${process.execPath}" -e "${escape}" '${pid}'`, { timeout: 600_000 }),
  ).toMatchObject({ ending: 0 });
});

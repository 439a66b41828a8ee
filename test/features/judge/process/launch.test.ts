import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { launcher } from '../../../../src/features/judge/process/launch.js';
import { NODE } from '../../../e2e/executable.js';
import { folder, useTemporaryFolder } from '../../../program.js';
import { IS_WINDOWS, LACKS } from '../../../system.js';
import { nodeCode, program, tryWalk } from '../solutions.js';

function run(command, { signal = new AbortController().signal, ...wait } = {}, script = SCRIPT) {
  return launcher(command, signal)(script, { timeout: 60_000, grace: 20, ...wait });
}
const SCRIPT = ['MOVE', 'LEFT'];
const SENT = 'MOVE\nLEFT\n';

/** Makes a folder with this name, and has the judge put its files there. */
function temporaryFolderNamed(name) {
  const path = join(folder(), name);
  mkdirSync(path);
  useTemporaryFolder(path);
  return path;
}

test('a script goes to standard input with LF on every system, and that is then closed', async () => {
  const echo = nodeCode("process.stdin.pipe(process.stdout); process.stderr.write('é')");
  expect(await run(echo)).toMatchObject({ stdout: SENT, stderr: 'é', ending: 0 });
});

test.skipIf(LACKS.sh)('a command may end in a comment', async () => {
  expect(await run('cat # a comment')).toMatchObject({ stdout: SENT, ending: 0 });
});

test.skipIf(LACKS.fifos)('all three streams can be opened by name, again and again', async () => {
  const command = 'cat /dev/stdin > /dev/stdout; echo 1 > /dev/stdout; echo 2 > /dev/stderr';
  expect(await run(command)).toMatchObject({ stdout: 'MOVE\nLEFT\n1\n', stderr: '2\n' });
});

test('a Node program that exits with its pipe full loses no report', async () => {
  const code =
    String.raw`const { output } = (await import('toy-robot')).simulate(fs.readFileSync(0, 'utf8'));
    process.stdout.write(output.map((line) => 'Next? '.repeat(output.length > 250 ? 500 : 1) + line).join('\n'));
    process.exit();`.replaceAll('\n', '');
  const node = `${NODE} --input-type=module -e "import fs from 'node:fs'; ${code}"`;
  expect(await tryWalk(node)).toMatchObject({ result: 'right' });
});

test.skipIf(LACKS.sh).each(['plain', `it's "$&" \\ \`here\``])(
  '{} is a file in the folder %s',
  async (name) => {
    const parent = temporaryFolderNamed(name);
    const { stdout } = await run(`cat {} "{}" '{}'; printf '%s\\n' 'run("{}")' "run('{}')" \\'{}`);
    const path = /run\("(.*)"\)/.exec(stdout)[1];
    expect(path.startsWith(parent)).toBe(true);
    expect(stdout).toBe(`${'MOVE\nLEFT\n'.repeat(3)}run("${path}")\nrun('${path}')\n'${path}\n`);
    expect(await tryWalk(`${program()} {}`)).toMatchObject({ result: 'right' });
    expect(readdirSync(parent)).toEqual([]);
  },
);

test("with {} it goes to a file instead, also inside the user's quotes, and the file is removed", async () => {
  const show =
    'const args = process.argv.slice(1); console.log(JSON.stringify([args, ...[0, args[1]].map((file) => String(fs.readFileSync(file)))]))';
  const { stdout } = await run(`${nodeCode(show)} "at {}" {}`);
  const [[quoted, path], input, file] = JSON.parse(stdout);
  expect([quoted, input, file]).toEqual([`at ${path}`, '', SENT]);
  expect(path).toSatisfy(isAbsolute);
  expect(existsSync(join(path, '..'))).toBe(false);
});

test.each(['tests', 'new tests'])(
  '{} suits quoted code and the shell in the folder %s',
  async (name) => {
    temporaryFolderNamed(name);
    const code = nodeCode("process.stdout.write(fs.readFileSync('{}'))");
    const show = IS_WINDOWS ? 'type' : 'cat';
    const { stdout } = await run(`${code} && ${show} {} && ${show} "{}"`);
    expect(stdout).toBe(SENT.repeat(3));
  },
);

test('a program need not read its input', async () => {
  expect(await run('exit 3', {}, Array(200_000).fill('MOVE'))).toMatchObject({ ending: 3 });
});

test('only the two ends of standard error are kept', async () => {
  const { stderr } = await run(
    nodeCode('console.error(Array.from({ length: 100000 }, (_, i) => i + 1).join(os.EOL))'),
  );
  expect(stderr.length).toBeLessThanOrEqual(100_000);
  expect(stderr).toMatch(/^1\r?\n[^]*\n100000\n$/);
});

test('a program is stopped at its time, at 8 MiB, or when it has printed enough', async () => {
  expect(await run(program('never-exits'), { timeout: 50 })).toMatchObject({ ending: 'timed out' });
  const { stdout, ending } = await run(program('loops-on-error'));
  expect([Math.floor(stdout.length / 2 ** 20), ending]).toEqual([8, 'too much output']);
  const hasPrintedEnough = (text) => text === 'done\n';
  const answersLate = "setTimeout(console.log, 200, 'done'); setTimeout(Date, 600000)";
  expect(await run(nodeCode(answersLate), { hasPrintedEnough })).toMatchObject({
    stdout: 'done\n',
    ending: 'printed enough',
  });
});

test.skipIf(LACKS.signals)('an interruption kills the whole group', async () => {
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

test.skipIf(LACKS.signals)('a child that has left the group is not waited for', async () => {
  const pid = join(folder(), 'pid');
  const escape =
    "const c = child_process.spawn('sleep', ['600'], { detached: true, stdio: 'inherit' }); c.unref(); fs.writeFileSync(process.argv[1], String(c.pid))";
  onTestFinished(() => void process.kill(Number(readFileSync(pid, 'utf8'))));
  expect(await run(`${nodeCode(escape)} '${pid}'`, { timeout: 600_000 })).toMatchObject({
    ending: 0,
  });
});

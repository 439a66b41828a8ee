import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { AS_WINDOWS, executable } from '../e2e/executable.js';
import { folder, robot, WALK } from '../program.js';
import { IS_WINDOWS, LACKS } from '../system.js';

const PASS = `${WALK}Output: 3,3,NORTH`;

async function checked(cwd, ...args) {
  const { stdout } = await robot(['--check', ...args], { cwd });
  return stdout.match(/(?<=^ok ).*/gm);
}

test('a pattern gives its files in name order', async () => {
  const cwd = folder({ 'b.txt': PASS, 'a.txt': PASS, 'c.md': PASS, '.d.txt': PASS });
  expect(await checked(cwd, 'c.md', '*.txt')).toEqual(['c.md', 'a.txt', 'b.txt']);
  expect(await checked(cwd, '-f', 'b*')).toEqual(['b.txt']);
});

test('only * is special, in any part of a path', async () => {
  const cwd = folder();
  const name = 'my [old] {a,b} (1)!';
  mkdirSync(join(cwd, name));
  writeFileSync(join(cwd, name, 'a.txt'), PASS);
  expect(await checked(cwd, `${name}/*.txt`, '*/a.txt')).toEqual([
    `${name}/a.txt`,
    `${name}/a.txt`,
  ]);
  expect(await checked('', join(cwd, name, '*'))).toEqual([join(cwd, name, 'a.txt')]);
  expect(await checked(join(cwd, name), '../*/*.txt')).toHaveLength(1);
});

test.skipIf(LACKS.starInFileNames)('a file with * in its name is that file', async () => {
  expect(await checked(folder({ '*': PASS, a: PASS }), '*')).toEqual(['*']);
});

test('a pattern with no match is a missing file', async () => {
  const stderr = expect.stringContaining('*.txt: no such file');
  expect(await robot(['*.txt'], { cwd: folder() })).toMatchObject({ status: 2, stderr });
});

test.each(['-m *', '--log a *'])('%s is refused for the files that it stands for', async (args) => {
  const cwd = folder({ a: PASS, b: PASS });
  expect(await robot(args.split(' '), { cwd })).toMatchObject({ status: 2, stdout: '' });
});

test('a pattern matches in any letter case on Windows only', async () => {
  const cwd = folder();
  mkdirSync(join(cwd, 'cases'));
  writeFileSync(join(cwd, 'cases/a.txt'), PASS);
  const env = { ...process.env, ...AS_WINDOWS };
  expect(executable(['--check', 'C*/*.TXT'], { cwd, env }).stdout).toMatch(/^ok cases.a\.txt\n/);
  expect(await checked(cwd, 'C*/*.TXT')).toEqual(IS_WINDOWS ? ['cases/a.txt'] : null);
});

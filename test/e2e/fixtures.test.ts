import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { robot, ROOT } from './program.js';

const FIXTURES = join(ROOT, 'fixtures');
const names = readdirSync(FIXTURES, { recursive: true }).filter((name) => name.endsWith('.txt'));

test.each(names)('%s prints its Output: lines', (name) => {
  const text = readFileSync(join(FIXTURES, name), 'utf8').replaceAll('\0', '');
  const expected = [...text.matchAll(/^"?output: ([^"\r\n]*)/gim)].map((match) => `${match[1]}\n`);
  expect(expected).not.toEqual([]);
  const args = name.startsWith('extended') ? ['-e', name] : [name];
  expect(robot(args, { cwd: FIXTURES })).toMatchObject({ status: 0, stdout: expected.join('') });
});

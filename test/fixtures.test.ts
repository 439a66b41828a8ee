import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { robot, ROOT } from './program.js';

const fixtures = join(ROOT, 'fixtures');
const names = readdirSync(fixtures, { recursive: true }).filter((name) => name.endsWith('.txt'));

test.each(names)('%s prints its Output: lines', async (name) => {
  const path = join(fixtures, name);
  const flags = name.startsWith('extended') ? ['--extended'] : [];
  expect(await robot([...flags, '--check', path])).toMatchObject({
    status: 0,
    stdout: `ok ${path}\n1 passed, 0 failed\n`,
  });
});

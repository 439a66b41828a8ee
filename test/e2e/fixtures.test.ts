import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { robot, ROOT } from './program.js';

const cwd = join(ROOT, 'fixtures');
const names = readdirSync(cwd, { recursive: true }).filter((name) => name.endsWith('.txt'));

test.each(names)('%s prints its Output: lines', (name) => {
  const flags = name.startsWith('extended') ? ['--extended'] : [];
  expect(robot([...flags, '--check', name], { cwd })).toMatchObject({
    status: 0,
    stdout: `ok ${name}\n1 passed, 0 failed\n`,
  });
});

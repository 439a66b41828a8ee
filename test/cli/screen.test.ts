import { devNull } from 'node:os';
import { expect, test } from 'vitest';
import { opened, runModule, urlOf } from '../e2e/executable.js';
import { folder } from '../program.js';

test('a pipe has a reader, and a file or a device has none', () => {
  const cwd = folder();
  const script = `import { isPiped } from ${urlOf('src/cli/screen.ts')};
    console.error([0, 1, 2].map((fd) => isPiped({ fd })).join());`;
  const stdio = [opened(cwd, devNull), opened(cwd, 'file', 'w'), 'pipe'];
  expect(runModule(script, { stdio }).stderr).toBe('false,false,true\n');
});

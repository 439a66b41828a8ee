import { expect, test } from 'vitest';
import { HINT, inCopy, LIST, TEST } from './project.js';

test('a new command passes the type checker, ESLint and Prettier', () => {
  const { run } = inCopy();
  expect(run('npm run new-command -- SAMPLE').status).toBe(0);
  const files = `${LIST} ${HINT} ${TEST}`;
  for (const step of ['tsc --noEmit', `eslint ${files}`, `prettier --check ${files}`]) {
    expect(run(step)).toMatchObject({ status: 0 });
  }
});

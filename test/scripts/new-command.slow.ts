import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ROOT } from '../program.js';
import { HINT, inCopy, LIST, TEST } from './project.js';

test('a new command passes the type checker, ESLint and Prettier', () => {
  const { run } = inCopy();
  expect(run('npm run new-command -- SAMPLE').status).toBe(0);
  const files = `${LIST} ${HINT} ${TEST}`;
  for (const step of ['tsc --noEmit', `eslint ${files}`, `prettier --check ${files}`]) {
    expect(run(step)).toMatchObject({ status: 0 });
  }
});

test('a new command builds and is known, and tests wait for its effect, help and docs', () => {
  vi.stubEnv('GITHUB_ACTIONS', 'true');
  onTestFinished(() => vi.unstubAllEnvs());
  const { cwd, run, snapshot } = inCopy();
  const before = snapshot();
  expect(run('npm run new-command -- SAMPLE').status).toBe(0);
  const after = snapshot();
  const changed = Object.keys(after).filter((path) => after[path] !== before[path]);
  expect(changed).toEqual([LIST, HINT, TEST]);

  expect(run('node scripts/build.js')).toMatchObject({ status: 0 });
  expect(run('node bin/toy-robot.js -e', 'HELP').stdout).toContain('SAMPLE [NAME]');
  expect(run('node bin/toy-robot.js', 'SAMPLE').stderr).toContain('--extended');
  expect(run('node bin/toy-robot.js -e', 'PLACE 0,0,EAST Sample; REPORT').stdout).toContain(
    "Sample's",
  );

  const tests = `vitest run ${TEST} described.test.ts 2>&1`;
  const { status, stdout } = run(tests);
  expect(status).toBe(1);
  expect(stdout).toContain('no effect yet');
  expect(stdout, 'nothing is reported to GitHub').not.toContain('::error');
  for (const name of ['is obeyed', 'has help of its own', 'has a row']) {
    expect(stdout).toMatch(new RegExp(`FAIL.*SAMPLE'? ${name}`));
  }
  // The effect is the one that the docs show.
  const [effect] = /effect: .*/.exec(readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8'));
  const written = readFileSync(join(cwd, LIST), 'utf8').replace(
    /effect: .*no effect yet.*/,
    effect,
  );
  writeFileSync(join(cwd, LIST), written.replace('Say here what SAMPLE does', 'Leap'));
  appendFileSync(join(cwd, 'docs/extended.md'), '| `SAMPLE [NAME]` | Leaps |\n');
  expect(run(tests).status).toBe(0);
});

test('a refusal changes nothing', () => {
  const { run, snapshot } = inCopy();
  const before = snapshot();
  expect(run('node --import tsx scripts/new-command.ts TWO WORDS')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('one word'),
  });
  expect(snapshot()).toEqual(before);
});

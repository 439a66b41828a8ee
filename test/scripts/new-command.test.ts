import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectCopy, shell } from '../e2e/executable.js';
import { ROOT } from '../program.js';

const CONFIG = [
  'package.json',
  'tsconfig.json',
  'vitest.config.ts',
  '.eslintrc.json',
  'eslint.config.js',
];
const LIST = 'src/features/extended/commands.ts';
const HINT = 'src/features/extended/hint.ts';
const TEST = 'test/features/extended/sample.test.ts';

function inCopy() {
  const cwd = projectCopy('bin', 'src', 'test', 'scripts', ...CONFIG);
  const run = (script) => shell(`PATH=$PWD/node_modules/.bin:$PATH\n${script}`, { cwd });
  const snapshot = () => run('find src test -type f -exec cksum {} + | sort').stdout.split('\n');
  return { cwd, run, snapshot };
}

test('a new command builds, lints and is known, and its test waits for its effect', () => {
  const { cwd, run, snapshot } = inCopy();
  const before = snapshot();
  expect(run('npm run new-command -- SAMPLE').status).toBe(0);
  const changed = snapshot().filter((line) => !before.includes(line));
  expect(changed.map((line) => line.split(' ').at(-1)).sort()).toEqual([LIST, HINT, TEST]);

  const files = `${LIST} ${HINT} ${TEST}`;
  for (const step of ['tsc --noEmit', `eslint ${files}`, `prettier --check ${files}`]) {
    expect(run(step)).toMatchObject({ status: 0 });
  }
  expect(run('node scripts/build.js')).toMatchObject({ status: 0 });
  expect(run('echo HELP | node bin/toy-robot.js -e').stdout).toContain('SAMPLE [NAME]');
  expect(run('echo SAMPLE | node bin/toy-robot.js').stderr).toContain('--extended');
  expect(run('echo "PLACE 0,0,EAST Sample; REPORT" | node bin/toy-robot.js -e').stdout).toContain(
    "Sample's",
  );

  expect(run(`vitest run ${TEST} 2>&1`)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('no effect yet'),
  });
  // The effect is the one that the docs show.
  const [effect] = /effect: .*/.exec(readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8'));
  const written = readFileSync(join(cwd, LIST), 'utf8').replace(
    /effect: .*no effect yet.*/,
    effect,
  );
  writeFileSync(join(cwd, LIST), written);
  expect(run(`vitest run ${TEST}`).status).toBe(0);
});

test('a bad or taken name changes nothing', () => {
  const { run, snapshot } = inCopy();
  const before = snapshot();
  for (const name of ['', '../x', 'TWO WORDS', 'R2', 'move', 'UNDO', 'NORTH', 'NUMBERS', 'NAME']) {
    const stderr = expect.stringMatching(/one word|is taken/);
    expect(run(`node --import tsx scripts/new-command.ts ${name}`)).toMatchObject({
      status: 2,
      stderr,
    });
  }
  expect(snapshot()).toEqual(before);
});

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectCopy, shell } from '../e2e/program.js';

const CONFIG = [
  'package.json',
  'tsconfig.json',
  'vitest.config.ts',
  '.eslintrc.json',
  'eslint.config.js',
];
const SOURCE = 'src/language/extended/commands/sample.ts';
const TEST = 'test/language/extended/commands/sample.test.ts';
const LIST = 'src/language/extended/extended.ts';

function inCopy() {
  const cwd = projectCopy('bin', 'src', 'test', 'scripts', ...CONFIG);
  const run = (script) => shell(script, { cwd });
  const snapshot = () => run('find src test -type f -exec cksum {} + | sort').stdout.split('\n');
  return { cwd, run, snapshot };
}

test('a new command builds, lints and is known, and its test waits for its effect', () => {
  const { cwd, run, snapshot } = inCopy();
  const before = snapshot();
  expect(run('npm run new-command -- SAMPLE').status).toBe(0);
  const changed = snapshot().filter((line) => !before.includes(line));
  expect(changed.map((line) => line.split(' ').at(-1)).sort()).toEqual([SOURCE, LIST, TEST]);

  const files = `${SOURCE} ${TEST} ${LIST}`;
  expect(
    run(`npm run build && npx eslint ${files} && npx prettier --check ${files}`),
  ).toMatchObject({ status: 0 });
  expect(run('echo HELP | node bin/toy-robot.js -e').stdout).toContain('SAMPLE [NAME]');
  expect(run('echo SAMPLE | node bin/toy-robot.js').stderr).toContain('--extended');
  expect(run('echo "PLACE 0,0,EAST Sample; REPORT" | node bin/toy-robot.js -e').stdout).toContain(
    "Sample's",
  );

  expect(run(`npx vitest run ${TEST} 2>&1`)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('no effect yet'),
  });
  const written = readFileSync(join(cwd, SOURCE), 'utf8').replace(
    /effect: .*/,
    "effect: (state) => ({ kind: 'done', state }),",
  );
  writeFileSync(join(cwd, SOURCE), written);
  expect(run(`npx vitest run ${TEST}`).status).toBe(0);
});

test('a bad or taken name changes nothing', () => {
  const { run, snapshot } = inCopy();
  const before = snapshot();
  for (const name of ['', '../x', 'TWO WORDS', 'R2', 'move', 'UNDO', 'NORTH', 'STEERING']) {
    const stderr = expect.stringMatching(/one word|is taken/);
    expect(run(`npm run new-command -- ${name}`)).toMatchObject({ status: 2, stderr });
  }
  expect(snapshot()).toEqual(before);
});

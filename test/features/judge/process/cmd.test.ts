import { expect, test } from 'vitest';
import { recipesFor } from '../../../../src/features/judge/diagnosis/recipes.js';
import { cmd } from '../../../../src/features/judge/process/cmd.js';

test.each([
  ['type {} | robot', String.raw`type "C:\My Temp\a" | robot`],
  ['type "{}"', String.raw`type "C:\My Temp\a"`],
  ['cmd /c "type {}"', String.raw`cmd /c "type C:\My Temp\a"`],
  [String.raw`"C:\Ada's\robot" {}`, String.raw`"C:\Ada's\robot" "C:\My Temp\a"`],
  [`node -e "run('{}')"`, `node -e "run('C:/My Temp/a')"`],
  ['node -e "run(`{}`)"', 'node -e "run(`C:/My Temp/a`)"'],
  [String.raw`node -e "run(\"{}\")"`, String.raw`node -e "run(\"C:/My Temp/a\")"`],
  [`ruby -e 'run("{}")'`, `ruby -e 'run("C:/My Temp/a")'`],
])('%s becomes %s', (command, filled) => {
  expect(cmd.withPath(command, String.raw`C:\My Temp\a`)).toBe(filled);
});

test.each([
  ['robot -q', 'robot -q 2>&1'],
  ['cd app && robot', '(cd app && robot) 2>&1'],
  ['robot < {}', '(robot < {}) 2>&1'],
  ['node -e "a | b"', 'node -e "a | b" 2>&1'],
  ['robot a^&b', 'robot a^&b 2>&1'],
  // sh would read each of these otherwise.
  ['robot #1;2', 'robot #1;2 2>&1'],
  ["Ada's | Bob's", "(Ada's | Bob's) 2>&1"],
  [String.raw`cd app\& robot`, String.raw`(cd app\& robot) 2>&1`],
])('the recipe for standard error makes %s into %s', (command, recipe) => {
  expect(recipesFor(cmd)[0].apply(command)).toBe(recipe);
});

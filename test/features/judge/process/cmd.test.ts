import { expect, test } from 'vitest';
import { recipesFor } from '../../../../src/features/judge/diagnosis/recipes.js';
import { cmd } from '../../../../src/features/judge/process/cmd.js';

test.each([
  { command: 'type {} | robot', filled: String.raw`type "C:\My Temp\a" | robot` },
  { command: 'type "{}"', filled: String.raw`type "C:\My Temp\a"` },
  { command: 'cmd /c "type {}"', filled: String.raw`cmd /c "type C:\My Temp\a"` },
  { command: String.raw`"C:\Ada's\robot" {}`, filled: String.raw`"C:\Ada's\robot" "C:\My Temp\a"` },
  { command: `node -e "run('{}')"`, filled: `node -e "run('C:/My Temp/a')"` },
  { command: 'node -e "run(`{}`)"', filled: 'node -e "run(`C:/My Temp/a`)"' },
  {
    command: String.raw`node -e "run(\"{}\")"`,
    filled: String.raw`node -e "run(\"C:/My Temp/a\")"`,
  },
  { command: `ruby -e 'run("{}")'`, filled: `ruby -e 'run("C:/My Temp/a")'` },
])('$command becomes $filled', ({ command, filled }) => {
  expect(cmd.withPath(command, String.raw`C:\My Temp\a`)).toBe(filled);
});

test.each([
  { command: 'robot -q', recipe: 'robot -q 2>&1' },
  { command: 'cd app && robot', recipe: '(cd app && robot) 2>&1' },
  { command: 'robot < {}', recipe: '(robot < {}) 2>&1' },
  { command: 'node -e "a | b"', recipe: 'node -e "a | b" 2>&1' },
  { command: 'robot a^&b', recipe: 'robot a^&b 2>&1' },
  // sh would read each of these otherwise.
  { command: 'robot #1;2', recipe: 'robot #1;2 2>&1' },
  { command: "Ada's | Bob's", recipe: "(Ada's | Bob's) 2>&1" },
  { command: String.raw`cd app\& robot`, recipe: String.raw`(cd app\& robot) 2>&1` },
])('the recipe for standard error makes $command into $recipe', ({ command, recipe }) => {
  expect(recipesFor(cmd)[0].apply(command)).toBe(recipe);
});

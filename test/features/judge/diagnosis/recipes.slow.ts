// Every recipe in docs/judge.md, on a real program that needs it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { launcher } from '../../../../src/features/judge/process/launch.js';
import { findPositions, barePositions } from '../../../../src/features/judge/reports/positions.js';
import { play } from '../../../play.js';
import { inFolder, robot } from '../../../program.js';
import { LACKS } from '../../../system.js';
import { WALK } from '../solutions.js';
import { FILE, folderWith, lacksTool, recipes, ROBOT, tried } from './recipes.js';

const SCRIPT = [...WALK, 'PLACE -1,2,EAST', 'REPORT'];

test.for(recipes)('$kind needs $recipe', async ({ kind, recipe }, { skip }) => {
  const command = recipe.replace('./robot', ROBOT);
  skip(lacksTool(command));
  const cwd = folderWith(kind);
  async function reportsOf(command) {
    const launch = launcher(command, new AbortController().signal);
    const { stdout } = await inFolder(cwd, () => launch(SCRIPT, { timeout: 60_000, grace: 0 }));
    return barePositions(findPositions(stdout));
  }
  const { output } = play(SCRIPT.join('\n'));
  expect(await reportsOf(ROBOT)).not.toEqual(output);
  if (/xargs.* -/.test(command)) expect(await reportsOf('xargs ./robot')).not.toEqual(output);
  // The second run would show whatever the first had left behind.
  expect([await reportsOf(command), await reportsOf(command)]).toEqual([output, output]);
});

test.for(recipes.filter(({ recipe }) => !recipe.includes('script -E')))(
  '$recipe passes a file with no last line end',
  async ({ kind, recipe }, { skip }) => {
    const command = recipe.replace('./robot', ROBOT);
    skip(lacksTool(command));
    const cwd = folderWith(kind);
    writeFileSync(join(cwd, 'a'), 'PLACE 0,0,NORTH\nMOVE\nREPORT');
    const { stdout } = await robot(['--judge', command, 'a'], { cwd });
    expect(stdout).toBe('ok a\n1 passed, 0 failed\n');
  },
);

test.for(tried.filter(({ recipe }) => recipe.includes('script -E')))(
  '$kind gets all of a script of 20 KB',
  async ({ kind, recipe }, { skip }) => {
    skip(LACKS.linuxScript);
    const script = Array(850).fill(['PLACE 1,2,NORTH', 'REPORT']).flat();
    const launch = launcher(recipe, new AbortController().signal);
    const wait = { timeout: 60_000, grace: 0 };
    const { stdout } = await inFolder(folderWith(kind), () => launch(script, wait));
    expect(findPositions(stdout)).toHaveLength(850);
  },
);

test('no file is written for a program that needs one', async () => {
  const cwd = folderWith('Reads a fixed file');
  writeFileSync(join(cwd, 'commands.txt'), 'PLACE 0,0,WEST\nREPORT\n');
  expect((await robot(['--judge', ROBOT], { cwd })).stderr).toContain('the same positions');
  expect(readFileSync(join(cwd, 'commands.txt'), 'utf8')).toBe('PLACE 0,0,WEST\nREPORT\n');
  expect(readdirSync(cwd)).toEqual(['commands.txt', FILE]);
});

// Each recipe in the docs, on a program that needs it.
import { mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { launcher } from '../../../../src/features/judge/process/launch.js';
import { adviceOn } from '../../../../src/features/judge/diagnosis/advice.js';
import { manualFixesFor } from '../../../../src/features/judge/diagnosis/manual-fixes.js';
import { recipesFor } from '../../../../src/features/judge/diagnosis/recipes.js';
import { cmd } from '../../../../src/features/judge/process/cmd.js';
import { sh } from '../../../../src/features/judge/process/sh.js';
import { runFirstScript } from '../../../../src/features/judge/reports/first-run.js';
import { NODE, shell, urlOf } from '../../../e2e/executable.js';
import { blocks } from '../../../pages.js';
import { FIVE } from '../../../play.js';
import { folder, inFolder, robot } from '../../../program.js';
import { IS_WINDOWS, LACKS } from '../../../system.js';
import { runSolution } from '../solution.js';
import { judge, PASSED, program, tryWalk } from '../solutions.js';
import { PROGRAMS } from './needs-recipe.js';
import { FILE, folderWith, lacksTool, recipes, ROBOT, suitingWindows, tried } from './recipes.js';

test('the docs open with the recipes that are tried, and every program here has its recipe', () => {
  expect(tried.map(({ recipe }) => recipe)).toEqual(
    recipesFor(sh).map(({ apply }) => apply('./robot')),
  );
  expect(recipesFor(cmd).map(({ apply }) => apply(ROBOT))).toEqual(suitingWindows);
  expect(recipes).toHaveLength(Object.keys(PROGRAMS).length);
});

test.for(tried)('$kind is offered $recipe', async ({ kind, recipe }, { skip }) => {
  const command = recipe.replace('./robot', ROBOT);
  skip(lacksTool(command));
  // No recipe may depend on the login shell.
  vi.stubEnv('SHELL', '/bin/false');
  onTestFinished(() => vi.unstubAllEnvs());
  const cwd = folderWith(kind);
  // Only this recipe starts a process. The others are proved on their own programs.
  const launchFor = (line, signal) =>
    line === command ? launcher(line, signal) : async () => runSolution('plain', []);
  const { status, stdout, stderr } = await inFolder(cwd, () => judge(ROBOT, { launchFor }));
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr.split('Judge it with:\n')[1]).toBe(`  toy-robot --judge "${command}"\n`);
  expect(stderr.includes('probably loses lines')).toBe(kind.startsWith('Loses lines'));
  expect(readdirSync(cwd)).toEqual([FILE]);
});

test.each([
  {
    command: 'robot',
    advice: 'It answers when it is given a path. Judge it with:\n  toy-robot --judge "robot {}"\n',
  },
  {
    command: '"my robot"',
    advice:
      'It answers when it is given a path.\nFor more ways to run it, see the recipes in page\n',
  },
])(
  'for cmd, a line is offered only if the command has no double quote: $command',
  async ({ command, advice }) => {
    const launchFor = (line) => async (script) =>
      runSolution('plain', line.endsWith('{}') ? script : []);
    const first = await runFirstScript(launchFor(command), FIVE, {});
    const request = { command, paths: [], settings: FIVE, shell: cmd, recipesPage: 'page' };
    expect(await adviceOn(request, first, launchFor)).toBe(advice);
  },
);

test.each([
  { name: 'sh', shell: sh, copying: /cp \{\} FILE.*writes over FILE/, foreign: /copy \/y/ },
  {
    name: 'cmd',
    shell: cmd,
    copying: /copy \/y \{\} FILE.*writes over FILE/,
    foreign: /\b(cp|cat|xargs|sed|tr|python3)\b|;/,
  },
])('the list of manual fixes is short, and suits $name', async ({ shell, copying, foreign }) => {
  const silent = async () => runSolution('plain', []);
  const first = await runFirstScript(silent, FIVE, {});
  const request = { command: 'robot', paths: [], settings: FIVE, shell, recipesPage: 'page' };
  const advice = await adviceOn(request, first, () => silent);
  expect(advice).toMatch(/^(.{1,80}\n){1,14}$/);
  expect(advice).toMatch(copying);
  expect(advice).toMatch(/FILTER < \{\} > FILE && PROGRAM.*writes over FILE/);
  expect(advice).toMatch(/starts with cd DIR &&, keep that at the start/);
  expect(advice).not.toMatch(foreign);
});

test('each listed fix that adds a line is a recipe of the docs, where it is tested', () => {
  const listed = manualFixesFor(sh).flatMap((line) => line.match(/\(.*echo.*\) \| /) ?? []);
  expect(listed).toHaveLength(2);
  for (const start of listed)
    expect(recipes.map(({ recipe }) => recipe)).toContain(`${start}./robot`);
});

/** A correct program that needs a recipe, behind a command that is hard to quote for this shell. */
function awkwardProgram() {
  const cwd = folderWith(IS_WINDOWS ? 'Takes a path' : 'Wants spaces');
  if (IS_WINDOWS) return { cwd, command: `cd . && ${ROBOT}` };
  mkdirSync(join(cwd, "Ada's $robot"));
  renameSync(join(cwd, 'robot'), join(cwd, "Ada's $robot/my robot"));
  return { cwd, command: `cd "Ada's \\$robot" && './my robot'` };
}

test('the line can be pasted, whatever the command holds, and a correct program then passes', async () => {
  const { cwd, command } = awkwardProgram();
  const { stderr } = await robot(['--judge', command], { cwd });
  expect(shell(stderr.split('\n').at(-2), { cwd })).toEqual(PASSED);
});

test.each(['--lenient', '--strict'])(
  'the line keeps the options that were given: %s',
  async (flag) => {
    const cwd = folderWith('Takes a path');
    const { stderr } = await robot(['--judge', ROBOT, flag, '--height', '4'], { cwd });
    expect(stderr).toContain(`\n  toy-robot --height 4 ${flag} --judge "${ROBOT} {}"\n`);
  },
);

test('the line keeps the files that were given, and can be pasted', async () => {
  const cwd = folderWith('Takes a path');
  writeFileSync(join(cwd, 'my walk.txt'), 'PLACE 0,0,NORTH\nREPORT\n');
  const { stderr } = await robot(['--judge', ROBOT, 'my walk.txt'], { cwd });
  const [line] = /(?<=Judge it with:\n).*/.exec(stderr);
  expect(shell(line, { cwd }).stdout).toBe('ok my walk.txt\n1 passed, 0 failed\n');
});

test.skipIf(LACKS.sh)("trying line ends takes none of the recipes' time", async () => {
  const START_MS = 4400;
  const launchFor =
    (command) =>
    async (script, { timeout }) => {
      if (timeout < START_MS)
        return { ...runSolution('plain', []), ending: 'timed out', ms: timeout };
      return { ...runSolution('plain', command.startsWith('tr A-Z') ? script : []), ms: START_MS };
    };
  expect((await judge('robot', { launchFor })).stderr).toContain('"tr A-Z a-z | robot"');
});

test.skipIf(LACKS.sh)(
  'there is time for a terminal after every other recipe has timed out',
  async () => {
    const launchFor =
      (command) =>
      async (script, { timeout }) =>
        command.includes('script -E')
          ? runSolution('plain', script)
          : { ...runSolution('plain', []), ending: 'timed out', ms: timeout };
    expect((await judge('robot', { launchFor })).stderr).toContain(
      'It answers when it has a terminal',
    );
  },
);

test('a command with {} is not tried with a second one', async () => {
  const started = [];
  const launchFor = (command) => async () => {
    started.push(command);
    return runSolution('plain', []);
  };
  await judge('robot {}', { launchFor });
  expect(started.map((command) => command.match(/\{\}/g)).join(' ')).toMatch(/^\{\}( \{\}){3,4}$/);
});

test("the docs' fix for `await rl.question()` loses no line, and needs no terminal", async () => {
  const [loop] = blocks('docs/judge.md', 'js');
  const cwd = folder({
    'fixed.mjs': `import { runSolution } from ${urlOf('test/features/judge/solution.js')};
      const lines = [];
      function obey(line) {
        lines.push(line);
        if (line === 'REPORT') console.log(runSolution('plain', lines).stdout.split('\\n').at(-2));
      }
      ${loop}`,
  });
  expect(await tryWalk(`${NODE} "${join(cwd, 'fixed.mjs')}"`)).toMatchObject({ result: 'right' });
});

test("the docs' filter in Node rewrites reports", async () => {
  const filter = join(folder({ 'filter.mjs': blocks('docs/judge.md', 'js')[1] }), 'filter.mjs');
  const command = `${program('direction-first')} | ${NODE} "${filter}"`;
  expect(await tryWalk(command)).toMatchObject({ result: 'right' });
});

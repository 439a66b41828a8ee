// Each recipe in the docs, on a program that needs it.
import {
  chmodSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { launcher } from '../../../../src/features/judge/process/launch.js';
import { positionsIn, positionsOf } from '../../../../src/features/judge/reports/positions.js';
import { RECIPES } from '../../../../src/features/judge/messages/recipes.js';
import { shell } from '../../../e2e/executable.js';
import { play } from '../../../play.js';
import { folder, robot, ROOT } from '../../../program.js';
import { awk, HAS_SCRIPT, PASSED, WALK } from '../solutions.js';

const startsAfter = (line) =>
  `awk '$0 == "${line}" { printf "%s", all } { all = all $0 "\\n" }' | ${awk()}`;
const takesWords = `printf '%s\\n' "$@" | sed '/PLACE/{N;s/\\n/ /;}' | ${awk()}`;

const PROGRAMS = {
  'Reports on standard error': `${awk()} >&2`,
  'Takes a path': `${awk()} "\${1:?}"`,
  'Asks for a path': `read path; [ -f "$path" ] && ${awk()} "$path"`,
  'Wants lower case': `grep '^[a-z]' | tr a-z A-Z | ${awk()}`,
  'Wants spaces': `grep -v , | ${awk()}`,
  'Asks for X': `awk '/^PLACE$/ { getline x; getline y; getline f; $0 = $0 " " x "," y "," f; print } !/ /' | ${awk()}`,
  'Starts only after a blank': startsAfter(''),
  'Needs a terminal': `[ -t 0 ] && ${awk()}`,
  'Loses lines': `node '${import.meta.dirname}/../asks-for-each-line.js'`,
  // `script` waits 2 s for a program that leaves its input unread.
  'Reads a fixed file': `cat > /dev/null; ${awk()} commands.txt`,
  'Writes its reports': `${awk()} >> out.txt`,
  'Opens with a menu': `read choice; [ "$choice" = 1 ] && ${awk()}`,
  'Has a menu': `sed /MOVE/d\\;s/^4$/MOVE/ | ${awk()}`,
  'Wants a closing word': startsAfter('EXIT'),
  'Takes each word': takesWords,
  'Does so, and takes': `[ "$1" = -- ] || case "$*" in *' -'*) exit 2; esac; ${takesWords}`,
  'Takes each whole command': `printf '%s\\n' "$@" | ${awk()}`,
};

const SCRIPT = [...WALK, 'PLACE -1,2,EAST', 'REPORT'];

const page = readFileSync(join(ROOT, 'docs/judge.md'), 'utf8');
const recipes = [...page.matchAll(/^\| (.+?) +\| `"(.+)"` +\|$/gm)].map(([, kind, command]) => [
  kind,
  command.replace('\\|', '|'),
]);
const tried = recipes.slice(0, RECIPES.length);
const lacksTool = (command) => command.includes('script -E') && !HAS_SCRIPT;

function folderWith(kind) {
  const [, program] = Object.entries(PROGRAMS).find(([start]) => kind.startsWith(start));
  const cwd = folder({ robot: `#!/bin/sh\n${program}\n` });
  chmodSync(join(cwd, 'robot'), 0o755);
  return cwd;
}

test('the docs open with the recipes that are tried, and every program here has its recipe', () => {
  expect(tried.map(([, command]) => command)).toEqual(RECIPES.map(({ apply }) => apply('./robot')));
  expect(recipes).toHaveLength(Object.keys(PROGRAMS).length);
});

test.for(recipes)('%s needs %s', async ([kind, command], { skip }) => {
  skip(lacksTool(command));
  const cwd = folderWith(kind);
  async function reportsOf(command) {
    const launch = launcher(`cd '${cwd}' || exit; ${command}`, new AbortController().signal);
    return positionsOf(positionsIn((await launch(SCRIPT, { timeout: 60_000, grace: 0 })).stdout));
  }
  const { output } = play(SCRIPT.join('\n'));
  expect(await reportsOf('./robot')).not.toEqual(output);
  if (/xargs.* -/.test(command)) expect(await reportsOf('xargs ./robot')).not.toEqual(output);
  // The second run would show whatever the first had left behind.
  expect([await reportsOf(command), await reportsOf(command)]).toEqual([output, output]);
});

test.for(tried)('%s is handed %s', async ([kind, command], { skip }) => {
  skip(lacksTool(command));
  // No recipe may depend on the login shell.
  vi.stubEnv('SHELL', '/bin/false');
  onTestFinished(() => vi.unstubAllEnvs());
  const cwd = folderWith(kind);
  const { status, stdout, stderr } = await robot(['--judge', './robot'], { cwd });
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr.split('Judge it with:\n')[1]).toBe(`  toy-robot --judge "${command}"\n`);
  expect(readdirSync(cwd)).toEqual(['robot']);
});

test('on Windows, a line is offered only for a command with no double quote', () => {
  // The platform is read when the judge loads, so this takes a process of its own.
  const script = `Object.defineProperty(process, 'platform', { value: 'win32' });
    const { judge } = await import('${ROOT}/src/features/judge/judge.ts');
    const { runSolution } = await import('${import.meta.dirname}/../solution.ts');
    const output = { fail() {}, warn: console.log, async flush() {} };
    const launcher = (line) => async (script) => runSolution('plain', line.endsWith('{}') ? script : []);
    for (const command of ['robot', '"my robot"']) {
      const request = { command, settings: { width: 5, height: 5 }, output, recipesPage: 'page' };
      await judge(request, undefined, launcher);
    }`;
  const { stdout } = shell(`node --import tsx "${folder({ 'windows.mjs': script })}/windows.mjs"`);
  expect(stdout.match(/^It answers.*\n.*/gm)).toEqual([
    'It answers when it is given a path. Judge it with:\n  toy-robot --judge "robot {}"',
    'It answers when it is given a path.\nFor more ways to run it, see the recipes in page',
  ]);
});

test('no file is written for a program that needs one', async () => {
  const cwd = folderWith('Reads a fixed file');
  writeFileSync(join(cwd, 'commands.txt'), 'PLACE 0,0,WEST\nREPORT\n');
  expect((await robot(['--judge', './robot'], { cwd })).stderr).toContain('may read a fixed file');
  expect(readFileSync(join(cwd, 'commands.txt'), 'utf8')).toBe('PLACE 0,0,WEST\nREPORT\n');
  expect(readdirSync(cwd)).toEqual(['commands.txt', 'robot']);
});

test('the line can be pasted, whatever the command holds', async () => {
  const cwd = folderWith('Wants spaces');
  mkdirSync(join(cwd, "Ada's $robot"));
  renameSync(join(cwd, 'robot'), join(cwd, "Ada's $robot/my robot"));
  const { stderr } = await robot(['--judge', `cd "Ada's \\$robot" && './my robot'`], { cwd });
  expect(shell(stderr.split('\n').at(-2), { cwd })).toEqual(PASSED);
});

test('the line keeps the options that were given', async () => {
  const cwd = folderWith('Takes a path');
  const { stderr } = await robot(['--judge', './robot', '--lenient', '--height', '4'], { cwd });
  expect(stderr).toContain('\n  toy-robot --height 4 --lenient --judge "./robot {}"\n');
});

test('a command with {} is not tried with a second one', async () => {
  const cwd = folder();
  await robot(['--judge', 'echo >> starts {}'], { cwd });
  expect(readFileSync(join(cwd, 'starts'), 'utf8')).toMatch(/^(\S+\n){3,4}$/);
});

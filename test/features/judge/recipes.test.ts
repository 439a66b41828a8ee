// Each recipe in the docs, on a program that needs it.
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, robot, ROOT } from '../../program.js';
import { awk, PASSED } from './solutions.js';

const PROGRAMS = {
  'Reads standard input': awk(),
  'Takes a path': `${awk()} "\${1:?}"`,
  'Reads a fixed file': `${awk()} commands.txt`,
  'Reports on standard error': `${awk()} >&2`,
  'Writes its reports': `${awk()} >> out.txt`,
  'Wants lower case': `grep '^[a-z]' | tr a-z A-Z | ${awk()}`,
  'Wants spaces': `grep -v , | ${awk()}`,
  'Asks for X': `awk '/^PLACE$/ { getline x; getline y; getline f; $0 = $0 " " x "," y "," f; print } !/ /' | ${awk()}`,
  'Opens with a menu': `read choice; [ "$choice" = 1 ] && ${awk()}`,
  'Has a menu': `sed /MOVE/d\\;s/^4$/MOVE/ | ${awk()}`,
  'Starts only after': `awk '$0 == "" { printf "%s", all } { all = all $0 "\\n" }' | ${awk()}`,
  'Needs a terminal': `[ -t 0 ] && ${awk()}`,
};

const page = readFileSync(join(ROOT, 'docs/judge.md'), 'utf8');
const recipes = [...page.matchAll(/^\| (.+?) +\| `"(.+)"` +\|$/gm)].map(([, kind, command]) => [
  kind,
  command.replace('\\|', '|'),
]);

test('every program here has its recipe', () => {
  expect(recipes).toHaveLength(Object.keys(PROGRAMS).length);
});

test.for(recipes)('%s: %s', async ([kind, command], { skip }) => {
  skip(command.startsWith('script') && process.platform !== 'linux');
  const [, program] = Object.entries(PROGRAMS).find(([start]) => kind.startsWith(start));
  const cwd = folder({ robot: `#!/bin/sh\n${program}\n` });
  chmodSync(join(cwd, 'robot'), 0o755);
  if (command !== './robot') {
    expect((await robot(['--judge', './robot'], { cwd })).status).not.toBe(0);
  }
  expect(await robot(['--judge', command], { cwd })).toEqual(PASSED);
});

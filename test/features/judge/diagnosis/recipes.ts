// The recipes in docs/judge.md, and a program that needs each.
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { recipesFor } from '../../../../src/features/judge/diagnosis/recipes.js';
import { sh } from '../../../../src/features/judge/process/sh.js';
import { NODE } from '../../../e2e/executable.js';
import { folder, ROOT } from '../../../program.js';
import { IS_WINDOWS, LACKS } from '../../../system.js';
import { PROGRAMS } from './needs-recipe.js';

/** A script that starts the program, and the command that starts the script */
export const [FILE, ROBOT] = IS_WINDOWS ? ['robot.cmd', '.\\robot'] : ['robot', './robot'];

const page = readFileSync(join(ROOT, 'docs/judge.md'), 'utf8');
export const recipes = [...page.matchAll(/^\| (.+?) +\| `"(.+)"` +\|$/gm)].map(
  ([, kind, command]) => ({
    kind,
    recipe: command.replace('\\|', '|'),
  }),
);
export const tried = recipes.slice(0, recipesFor(sh).length);
export const suitingWindows = [`${ROBOT} 2>&1`, `${ROBOT} {}`];

export function lacksTool(command) {
  if (command.includes('script -E')) return LACKS.linuxScript;
  return LACKS.sh && !suitingWindows.includes(command);
}

export function folderWith(kind) {
  const name = Object.keys(PROGRAMS).find((start) => kind.startsWith(start));
  const line = `${NODE} "${join(import.meta.dirname, 'needs-recipe.js')}" "${name}"`;
  const cwd = folder({ [FILE]: IS_WINDOWS ? `@${line} %*` : `#!/bin/sh\nexec ${line} "$@"\n` });
  chmodSync(join(cwd, FILE), 0o755);
  return cwd;
}

import { readFileSync } from 'node:fs';
import { delimiter, join, sep } from 'node:path';
import { projectCopy, shell } from '../e2e/executable.js';
import { filesIn, ROOT } from '../program.js';

const CONFIG = [
  'package.json',
  'tsconfig.json',
  'vitest.config.ts',
  '.eslintrc.json',
  'eslint.config.js',
];

/** The files that `new-command SAMPLE` writes. */
export const LIST = 'src/features/extended/commands.ts';
export const HINT = 'src/features/extended/hint.ts';
export const TEST = 'test/features/extended/sample.test.ts';

export function inCopy() {
  const cwd = projectCopy('bin', 'src', 'test', 'scripts', 'docs', ...CONFIG);
  const PATH = [join(ROOT, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  // On GitHub, a copy's vitest would write the failures that a test wants into the job's summary.
  const env = { ...process.env, PATH, NO_COLOR: '1', GITHUB_ACTIONS: undefined };
  const run = (line, input) => shell(line, { cwd, env, input });
  const entryOf = (path) => [path.replaceAll(sep, '/'), readFileSync(join(cwd, path), 'utf8')];
  const isCode = (path) => /^(src|test)\b/.test(path);
  /** The text of each file of source or test, by its path. */
  const snapshot = () => Object.fromEntries(filesIn(cwd).filter(isCode).map(entryOf));
  return { cwd, run, snapshot };
}

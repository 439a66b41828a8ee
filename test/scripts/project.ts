import { projectCopy, shell } from '../e2e/executable.js';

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
  const run = (script) => shell(`PATH=$PWD/node_modules/.bin:$PATH\n${script}`, { cwd });
  const snapshot = () => run('find src test -type f -exec cksum {} + | sort').stdout.split('\n');
  return { cwd, run, snapshot };
}

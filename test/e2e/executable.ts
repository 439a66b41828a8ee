// Runs the built executable.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { folder, ROOT } from '../program.js';

export const BIN = join(ROOT, 'bin/toy-robot.js');

/** Makes the program take its Windows branches, since Windows itself is not at hand. */
export const AS_WINDOWS = {
  NODE_OPTIONS: `--import "data:text/javascript,Object.defineProperty(process,'platform',{value:'win32'})"`,
};

/** Runs a shell script in which `toy-robot` is the built program. */
export function shell(script, options = {}) {
  const alias = `toy-robot() { "${process.execPath}" "${BIN}" "$@"; }`;
  const settings = { cwd: ROOT, input: '', encoding: 'utf8', timeout: 300_000, ...options };
  const { status, stdout, stderr } = spawnSync('bash', ['-c', `${alias}\n${script}`], settings);
  return { status, stdout, stderr };
}

/** Starts the program with its pipes open. */
export function start(args, options = {}) {
  const child = spawn(process.execPath, [BIN, ...args], options);
  onTestFinished(() => void child.kill('SIGKILL'));
  const answer = async () => String(await once(child.stdout, 'data'));
  return { child, answer, exited: once(child, 'exit') };
}

/** A copy of some of the project's files that shares its installed packages. */
export function projectCopy(...paths) {
  const copy = folder();
  for (const path of paths) cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
  return copy;
}

// Runs the built executable.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '../..');
export const BIN = join(ROOT, 'bin/toy-robot.js');
export const WALK = 'PLACE 1,2,EAST\nMOVE\nMOVE\nLEFT\nMOVE\nREPORT\n';
export const END = '3,3,NORTH\n';

/** A folder with these files in it, which lasts as long as the test. */
export function folder(files = {}) {
  const path = mkdtempSync(join(tmpdir(), 'toy-robot-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(path, name), content);
  return path;
}

function runToEnd(command, args, options) {
  const settings = { cwd: ROOT, input: '', encoding: 'utf8', timeout: 120_000, ...options };
  const { status, stdout, stderr } = spawnSync(command, args, settings);
  return { status, stdout, stderr };
}

export function robot(args, options = {}) {
  return runToEnd(process.execPath, [BIN, ...args], options);
}

/** Runs a shell script in which `toy-robot` is the built program. */
export function shell(script, options = {}) {
  const alias = `toy-robot() { "${process.execPath}" "${BIN}" "$@"; }`;
  return runToEnd('bash', ['-c', `${alias}\n${script}`], options);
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

// Runs the built executable, and other programs, as processes.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, cpSync, openSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { folder, ROOT } from '../program.js';

export const BIN = join(ROOT, 'bin/toy-robot.js');

/** For a line of sh or cmd */
export const NODE = `"${process.execPath}"`;
export const PROGRAM = `${NODE} "${BIN}"`;

/** Makes the program take its Windows branches, so that they are tested on other systems too. */
export const AS_WINDOWS = {
  NODE_OPTIONS: `--import "data:text/javascript,Object.defineProperty(process,'platform',{value:'win32'})"`,
};

/** Throws if the program cannot be started, or runs out of time. */
export function run(file, args, options = {}) {
  const settings = { cwd: ROOT, encoding: 'utf8', timeout: 300_000, ...options };
  const { status, stdout, stderr, error } = spawnSync(file, args, settings);
  if (error) throw error;
  return { status, stdout: stdout ?? '', stderr: stderr ?? '' };
}

export const node = (args, options) => run(process.execPath, args, options);

export const executable = (args, options) => node([BIN, ...args], options);

/** Runs a line in the system's shell, sh or cmd. The command `toy-robot` is the built program. */
export function shell(line, options = {}) {
  const expanded = line.replace(/(?<=^\s*|[|;&] )toy-robot\b/g, () => PROGRAM);
  return run(expanded, [], { shell: true, ...options });
}

/** Runs a module that can import the source, by the URLs that `urlOf` gives. */
export function runModule(code, options) {
  return node(['--import', 'tsx', join(folder({ 'main.mjs': code }), 'main.mjs')], options);
}

export const urlOf = (path) => JSON.stringify(pathToFileURL(join(ROOT, path)));

/** A descriptor to redirect a stream to, which lasts as long as the test. */
export function opened(cwd, path, flags = 'r') {
  const fd = openSync(resolve(cwd, path), flags);
  onTestFinished(() => closeSync(fd));
  return fd;
}

/** Starts the program with its pipes open. */
export function start(args, options = {}) {
  const child = spawn(process.execPath, [BIN, ...args], options);
  const exited = once(child, 'exit');
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await exited;
  });
  const answer = async () => String(await once(child.stdout, 'data'));
  return { child, answer, exited };
}

export const COPY_PREFIX = '.test-copy-';

/** A copy of some of the project's files. It is inside the project, so Node finds the packages. */
export function projectCopy(...paths) {
  const copy = folder({}, join(ROOT, COPY_PREFIX));
  for (const path of paths) cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  return copy;
}

// Runs the command line in process.
import { closeSync, mkdtempSync, openSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { onTestFinished, vi } from 'vitest';
import { main } from '../src/main.js';

export const ROOT = join(import.meta.dirname, '..');
export const WALK = 'PLACE 1,2,EAST\nMOVE\nMOVE\nLEFT\nMOVE\nREPORT\n';
export const END = '3,3,NORTH\n';
export const OK = { status: 0, stdout: END, stderr: '' };

/** A folder with these files in it, which lasts as long as the test. */
export function folder(files = {}, prefix = join(tmpdir(), 'toy-robot-')) {
  const path = mkdtempSync(prefix);
  // On Windows a process that has just been killed may still hold a file here.
  onTestFinished(() => rm(path, { recursive: true, maxRetries: 10 }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(path, name), content);
  return path;
}

/** The files in a folder and beneath it, by their paths from there, in order. */
export function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true });
  return paths.filter((path) => statSync(join(folder, path)).isFile()).sort();
}

export function writer(take) {
  return new Writable({
    write(chunk, _encoding, done) {
      take(String(chunk));
      done();
    },
  });
}

/** Two output streams, and what has been written to them. */
export function recordedStreams() {
  const written = { stdout: '', stderr: '' };
  const stdout = writer((text) => (written.stdout += text));
  const stderr = writer((text) => (written.stderr += text));
  return { written, streams: { stdout, stderr } };
}

export async function inFolder(cwd, action) {
  if (cwd) process.chdir(cwd);
  try {
    return await action();
  } finally {
    if (cwd) process.chdir(ROOT);
  }
}

export const mainIn = (cwd, args, streams) => inFolder(cwd, () => main(args, streams));

/** Names the temporary folder for the rest of the test. Unix reads TMPDIR, and Windows TEMP. */
export function useTemporaryFolder(path) {
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, path);
  onTestFinished(() => vi.unstubAllEnvs());
}

export async function robot(args, { input = '', cwd = '' } = {}) {
  const fd = openSync(join(folder({ input }), 'input'));
  const { written, streams } = recordedStreams();
  const status = await mainIn(cwd, args, { stdin: { fd, isTTY: false }, ...streams });
  closeSync(fd);
  return { status, ...written };
}

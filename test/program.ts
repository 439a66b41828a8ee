// Runs the command line in process.
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { onTestFinished } from 'vitest';
import { main } from '../src/main.js';

export const ROOT = join(import.meta.dirname, '..');
export const WALK = 'PLACE 1,2,EAST\nMOVE\nMOVE\nLEFT\nMOVE\nREPORT\n';
export const END = '3,3,NORTH\n';
export const OK = { status: 0, stdout: END, stderr: '' };

/** A folder with these files in it, which lasts as long as the test. */
export function folder(files = {}) {
  const path = mkdtempSync(join(tmpdir(), 'toy-robot-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(path, name), content);
  return path;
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

export async function mainIn(cwd, args, streams) {
  if (cwd) process.chdir(cwd);
  try {
    return await main(args, streams);
  } finally {
    if (cwd) process.chdir(ROOT);
  }
}

export async function robot(args, { input = '', cwd = '' } = {}) {
  const fd = openSync(join(folder({ input }), 'input'));
  const { written, streams } = recordedStreams();
  const status = await mainIn(cwd, args, { stdin: { fd, isTTY: false }, ...streams });
  closeSync(fd);
  return { status, ...written };
}

// A path -> chunks of bytes.
import { closeSync, fstatSync, openSync, read, readSync } from 'node:fs';
import { promisify } from 'node:util';
import { printable } from '../view/text.js';
import { causeOf, codeOf, Unreadable } from './errors.js';
import type { Streams } from './streams.js';

export const STDIN = '-';
/** Larger chunks are no faster, and on Node 24 they take a third more memory. */
const CHUNK_BYTES = 16 * 1024;

/** Returns an input's name for use in messages: `<stdin>`, or its path made safe to print. */
export function nameOf(path: string): string {
  return path === STDIN ? '<stdin>' : printable(path);
}

/** Returns an input as the file system knows it: its path, or the descriptor of standard input. */
export function fileOf(path: string, { stdin }: Streams): string | number {
  return path === STDIN ? stdin.fd : path;
}

export function isTerminal(path: string, { stdin }: Streams): boolean {
  return path === STDIN && stdin.isTTY;
}

/**
 * Reads a file, or standard input, in chunks. A chunk is valid only until the next is asked for.
 * Node's streams are not used: they read ahead, so EXIT would wait for an open FIFO, and they treat
 * a folder on standard input as an empty file.
 *
 * A regular file is read only as far as it reached at the first read, so that a run cannot go on
 * for ever by reading its own output.
 */
export async function* readChunks(path: string, { stdin }: Streams): AsyncGenerator<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  let opened;
  try {
    if (path !== STDIN) opened = openSync(path, 'r');
    const fd = opened ?? stdin.fd;
    const isFile = fstatSync(fd).isFile();
    let remaining: number | undefined;
    while (remaining === undefined || remaining > 0) {
      const length = Math.min(CHUNK_BYTES, remaining ?? Infinity);
      // `readSync` is faster, but while it waited for a pipe, a replay could not see Ctrl-C.
      const bytesRead = isFile
        ? readSync(fd, buffer, 0, length, null)
        : (await promisify(read)(fd, buffer, 0, length, null)).bytesRead;
      if (bytesRead === 0) return;
      remaining = (remaining ?? sizeLimitOf(fd)) - bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  } catch (error) {
    if (path !== STDIN || codeOf(error) !== 'EAGAIN') throw new Unreadable(causeOf(error));
    // Another program left standard input non-blocking; Node's stream knows how to wait for it.
    yield* stdin.stream();
  } finally {
    if (opened !== undefined) closeSync(opened);
  }
}

/** Returns a regular file's size. A size of 0 is no limit, since some file systems give no other. */
function sizeLimitOf(fd: number): number {
  const stats = fstatSync(fd);
  return stats.isFile() && stats.size > 0 ? stats.size : Infinity;
}

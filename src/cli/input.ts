// A path -> chunks of bytes.
import { closeSync, openSync, read } from 'node:fs';
import { promisify } from 'node:util';
import { printable } from '../view/text.js';
import { causeOf, codeOf, Unreadable } from './errors.js';
import type { Streams } from './streams.js';

export const STDIN = '-';
const CHUNK_BYTES = 64 * 1024;

/** Returns an input's name for use in messages: `<stdin>`, or its path made safe to print. */
export function nameOf(path: string): string {
  return path === STDIN ? '<stdin>' : printable(path);
}

/**
 * Reads a file, or standard input, in chunks. A chunk is valid only until the next is asked for.
 * Node's streams are not used: they read ahead, so EXIT would wait for an open FIFO, and they treat
 * a folder on standard input as an empty file.
 */
export async function* readChunks(path: string, { stdin }: Streams): AsyncGenerator<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  let opened;
  try {
    if (path !== STDIN) opened = openSync(path, 'r');
    for (;;) {
      const { bytesRead } = await promisify(read)(opened ?? stdin.fd, buffer, 0, CHUNK_BYTES, null);
      if (bytesRead === 0) return;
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

// A path -> chunks of UTF-8.
import { closeSync, openSync, read } from 'node:fs';
import { promisify } from 'node:util';
import { printable } from '../view/text.js';
import { causeOf, codeOf, Unreadable } from './errors.js';

export const STDIN = '-';
const CHUNK_BYTES = 256 * 1024;

export function nameOf(path: string): string {
  return path === STDIN ? '<stdin>' : printable(path);
}

/**
 * Reads no further than asked, so that EXIT need not wait for an open pipe.
 * The buffer is reused: a chunk is valid until the next one is asked for.
 */
export async function* readChunks(path: string): AsyncGenerator<Buffer> {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  let fd = 0;
  try {
    if (path !== STDIN) fd = openSync(path, 'r');
    for (;;) {
      const { bytesRead } = await promisify(read)(fd, buffer, 0, CHUNK_BYTES, null);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } catch (error) {
    if (fd !== 0 || codeOf(error) !== 'EAGAIN') throw new Unreadable(causeOf(error));
    // Another program left standard input non-blocking; Node's stream knows how to wait for it.
    yield* process.stdin;
  } finally {
    if (fd !== 0) closeSync(fd);
  }
}

/** Passes UTF-8 through, and converts UTF-16 if the first two bytes are its byte-order mark. */
export async function* asUtf8(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let head = Buffer.alloc(0);
  let convert: Converter | undefined;
  for await (const chunk of chunks) {
    if (convert) {
      yield convert(chunk, true);
    } else {
      head = Buffer.concat([head, chunk]);
      if (head.length < 2) continue;
      convert = converterFor(head);
      yield convert(head, true);
    }
  }
  yield convert ? convert(Buffer.alloc(0), false) : converterFor(head)(head, false);
}

type Converter = (bytes: Buffer, moreToCome: boolean) => Buffer;

function converterFor(head: Buffer): Converter {
  const mark = head.toString('hex', 0, 2);
  if (mark === 'fffe' || mark === 'feff') {
    const decoder = new TextDecoder(mark === 'fffe' ? 'utf-16le' : 'utf-16be');
    return (bytes, stream) => Buffer.from(decoder.decode(bytes, { stream }));
  }
  if (head.subarray(0, 2).includes(0)) throw new Unreadable('it is not text; save it as UTF-8');
  return (bytes) => bytes;
}

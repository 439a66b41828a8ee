// Chunks of UTF-8 -> parsed lines.
import { MAX_LINE_LENGTH } from '../language/parser.js';
import { cached } from './line-cache.js';

const LF = 0x0a;
const CR = 0x0d;

/** A character is four bytes at most, so a line cut here is still too long, even after a mark. */
const MAX_HELD_BYTES = 4 * (MAX_LINE_LENGTH + 2);

/**
 * Gives the next of the lines that arrived together, until none is left.
 * A promise for each line would cost more than running it.
 */
export type Batch<Line> = () => Line | undefined;

export async function* splitLines<Line>(
  chunks: AsyncIterable<Buffer>,
  parse: (text: string) => Line,
): AsyncGenerator<Batch<Line>> {
  const parseBytes = cached(parse);
  const held = Buffer.allocUnsafe(MAX_HELD_BYTES); // the start of a line from earlier chunks
  let heldLength = 0;
  let afterCR = false;

  function batchOf(chunk: Buffer): Batch<Line> {
    let next = 0;
    return () => {
      const start = afterCR && chunk[next] === LF ? next + 1 : next;
      const end = lineEnd(chunk, start);
      if (next < chunk.length) afterCR = chunk[end] === CR;
      next = end + 1;

      const isComplete = end < chunk.length;
      if (isComplete && heldLength === 0) return parseBytes(chunk, start, end);
      const length = heldLength + chunk.copy(held, heldLength, start, end);
      heldLength = isComplete ? 0 : length;
      return isComplete ? parseBytes(held, 0, length) : undefined;
    };
  }

  for await (const chunk of chunks) yield batchOf(chunk);
  if (heldLength > 0) yield batchOf(Buffer.of(LF));
}

function lineEnd(chunk: Buffer, start: number): number {
  let end = start;
  while (end < chunk.length && chunk[end] !== LF && chunk[end] !== CR) end++;
  return end;
}

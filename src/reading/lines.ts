// Chunks of text -> lines.
import { MAX_UNFINISHED } from './line-limit.js';

/** Lines come in batches, because a promise for each line would cost more than running it. */
export type Lines = AsyncIterable<string[]>;

export async function* splitLines(chunks: AsyncIterable<string>): Lines {
  let unfinished = '';
  let afterCR = false;
  for await (const chunk of chunks) {
    if (chunk === '') continue;
    // A CR ends its line at once, so the LF of a CRLF may come in the next chunk.
    const text = afterCR && chunk.startsWith('\n') ? chunk.slice(1) : chunk;
    afterCR = chunk.endsWith('\r');

    const lines = linesOf(text);
    lines[0] = unfinished + (lines[0] ?? '').slice(0, MAX_UNFINISHED - unfinished.length);
    unfinished = (lines.pop() ?? '').slice(0, MAX_UNFINISHED);
    yield lines;
  }
  if (unfinished) yield [unfinished];
}

/** Splits text at LF, CRLF, CR, and the line breaks that word processors write. */
export function linesOf(text: string): string[] {
  return text.replace(/\r\n?|[\v\u2028\u2029]/g, '\n').split('\n');
}

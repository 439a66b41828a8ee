// Chunks of text -> lines.
import { MAX_UNFINISHED } from './line-limit.js';

/** The line ends other than LF: CRLF, CR, and those that word processors write. */
const OTHER_LINE_END = /\r\n?|[\v\u2028\u2029]/g;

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

export function linesOf(text: string): string[] {
  return text.replace(OTHER_LINE_END, '\n').split('\n');
}

export interface WrittenLine {
  readonly text: string;
  /** Empty for a last line that has no line end. */
  readonly end: string;
  /** Whether the line was too long to hold, so that `text` is only its start. */
  readonly isCut: boolean;
}

/** Yields each line with its line end. Unlike `splitLines`, it waits to see what follows a CR. */
export async function* writtenLines(chunks: AsyncIterable<string>): AsyncGenerator<WrittenLine> {
  const lineEnd = new RegExp(`(\n|${OTHER_LINE_END.source})`);
  const line = (text: string, end: string) => ({ text, end, isCut: text.length >= MAX_UNFINISHED });
  let unfinished = '';
  let lastCR = '';
  for await (const chunk of chunks) {
    const text = unfinished + lastCR + chunk;
    lastCR = text.endsWith('\r') ? '\r' : '';
    // `split` gives lines and line ends in turn, because the pattern captures the end.
    const parts = (lastCR ? text.slice(0, -1) : text).split(lineEnd);
    unfinished = (parts.pop() ?? '').slice(0, MAX_UNFINISHED);
    for (let i = 0; i < parts.length; i += 2) yield line(parts[i] ?? '', parts[i + 1] ?? '');
  }
  if (unfinished || lastCR) yield line(unfinished, lastCR);
}

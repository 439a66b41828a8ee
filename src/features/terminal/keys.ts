import { emitKeypressEvents, type Key } from 'node:readline';
import { PassThrough, type Readable } from 'node:stream';

/** A string is text to insert. */
export type Keystroke = Key | string;

/**
 * Yields keystrokes only as they are asked for, so each line of a paste is run before the next
 * appears. Text that arrives together stays together, which keeps a long paste quick.
 */
export async function* keystrokes(keyboard: Readable): AsyncGenerator<Keystroke> {
  const arrived: Keystroke[] = [];
  const decoder = new PassThrough();
  emitKeypressEvents(decoder);
  decoder.on('keypress', (text: string | undefined, key: Key) => {
    const isText = text !== undefined && /^[\t\P{Cc}]+$/u.test(text);
    if (!isText) arrived.push(key);
    else
      arrived.push(typeof arrived.at(-1) === 'string' ? `${arrived.pop() as string}${text}` : text);
  });

  for await (const chunk of keyboard.setEncoding('utf8') as AsyncIterable<string>) {
    // A Tab or a U+000B with more behind it was pasted, and is only white space or a line end.
    const lastKey = /[\t\v]$/.exec(chunk)?.[0];
    const text = lastKey ? chunk.slice(0, -1) : chunk;
    // Readline would handle these line ends differently on each version of Node.
    decoder.emit('data', text.replace(/[\v\u2028\u2029]/g, '\r'));
    if (lastKey === '\t') arrived.push({ name: 'tab' });
    // U+000B is Ctrl-K, unless it came together with the text that it ends.
    const followsText = typeof arrived.at(-1) === 'string';
    if (lastKey === '\v')
      arrived.push(followsText ? { name: 'return' } : { ctrl: true, name: 'k' });
    yield* arrived.splice(0);
  }
}

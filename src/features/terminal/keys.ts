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
    // A Tab with more behind it was pasted, and is only white space.
    const endsInTab = chunk.endsWith('\t');
    decoder.emit('data', endsInTab ? chunk.slice(0, -1) : chunk);
    if (endsInTab) arrived.push({ name: 'tab' });
    yield* arrived.splice(0);
  }
}

// Chunks of bytes -> chunks of text.
import { StringDecoder } from 'node:string_decoder';
import { Unreadable } from './errors.js';

type Decoder = Pick<StringDecoder, 'write' | 'end'>;

export async function* decode(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let head = Buffer.alloc(0);
  let decoder: Decoder | undefined;
  for await (const chunk of chunks) {
    if (decoder) {
      yield decoder.write(chunk);
    } else {
      head = Buffer.concat([head, chunk]);
      if (head.length < 2) continue;
      decoder = decoderFor(head);
      yield decoder.write(head);
    }
  }
  yield decoder ? decoder.end() : decoderFor(head).end(head);
}

/** UTF-16 if the first two bytes are its byte-order mark, and otherwise UTF-8. */
function decoderFor(head: Buffer): Decoder {
  const mark = head.toString('hex', 0, 2);
  if (mark === 'fffe' || mark === 'feff') {
    const utf16 = new TextDecoder(mark === 'fffe' ? 'utf-16le' : 'utf-16be');
    return {
      write: (bytes: Buffer) => utf16.decode(bytes, { stream: true }),
      end: (bytes?: Buffer) => utf16.decode(bytes),
    };
  }
  if (head.subarray(0, 2).includes(0)) throw new Unreadable('it is not text; save it as UTF-8');
  return new StringDecoder();
}

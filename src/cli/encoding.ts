// Chunks of bytes -> chunks of text.
import { StringDecoder } from 'node:string_decoder';
import { Unreadable } from './errors.js';

/** How RTF, PDF, zip (Word, Excel), old Office, PNG and JPEG files open, read as Latin-1. */
const SIGNATURES = ['{\\rtf', '%PDF-', 'PK\x03\x04', '\xd0\xcf\x11\xe0', '\x89PNG', '\xff\xd8\xff'];

type Decoder = Pick<StringDecoder, 'write' | 'end'>;

export async function* decode(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let head = Buffer.alloc(0);
  let decoder: Decoder | undefined;
  for await (const chunk of chunks) {
    if (decoder) {
      yield decoder.write(chunk);
    } else {
      head = Buffer.concat([head, chunk]);
      if (!showsItsKind(head)) continue;
      decoder = decoderFor(head);
      yield decoder.write(head);
    }
  }
  yield decoder ? decoder.end() : decoderFor(head).end(head);
}

/** Whether these first bytes settle the encoding. Waiting for more would delay a short command. */
function showsItsKind(head: Buffer): boolean {
  const start = head.toString('latin1', 0, 8);
  return start.length >= 2 && !SIGNATURES.some((each) => each !== start && each.startsWith(start));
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
  if (SIGNATURES.some((each) => head.toString('latin1', 0, each.length) === each)) {
    throw new Unreadable('it is a document or a picture; save the commands as plain text');
  }
  if (head.subarray(0, 2).includes(0)) throw new Unreadable('it is not text; save it as UTF-8');
  return new StringDecoder();
}

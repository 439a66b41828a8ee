// Chunks of bytes -> chunks of text.
import { TextDecoder } from 'node:util';
import { Unreadable } from './errors.js';

/** How RTF, PDF, zip (Word, Excel), old Office, PNG and JPEG files start, read as Latin-1. */
const SIGNATURES = ['{\\rtf', '%PDF-', 'PK\x03\x04', '\xd0\xcf\x11\xe0', '\x89PNG', '\xff\xd8\xff'];

const CTRL_Z = 0x1a;

/** Drops a byte-order mark, unless `keepsMark` is set. */
export async function* decode(
  chunks: AsyncIterable<Buffer>,
  { keepsMark = false } = {},
): AsyncGenerator<string> {
  const decoderFor = (head: Buffer) => new TextDecoder(encodingOf(head), { ignoreBOM: keepsMark });
  let bytes: Buffer = Buffer.alloc(0);
  let decoder: TextDecoder | undefined;
  for await (const chunk of chunks) {
    bytes = decoder ? chunk : Buffer.concat([bytes, chunk]);
    // A byte-order mark may be split across chunks, so the choice waits for two bytes.
    if (!decoder && bytes.length < 2) continue;
    decoder ??= decoderFor(bytes);
    yield decoder.decode(bytes, { stream: true });
  }
  if (!decoder) yield decoderFor(bytes).decode(bytes);
  // Windows' `copy` may append a Ctrl-Z byte, which in UTF-16 would be an unfinished character.
  else if (bytes.at(-1) !== CTRL_Z) yield decoder.decode();
}

/** Chooses UTF-16 by its byte-order mark, and otherwise UTF-8. Throws if the bytes are not text. */
function encodingOf(head: Buffer): string {
  const mark = head.toString('hex', 0, 2);
  if (mark === 'fffe') return 'utf-16le';
  if (mark === 'feff') return 'utf-16be';
  if (SIGNATURES.some((each) => head.toString('latin1', 0, each.length) === each)) {
    throw new Unreadable('it is a document or a picture; save the commands as plain text');
  }
  if (head.subarray(0, 2).includes(0)) throw new Unreadable('it is not text; save it as UTF-8');
  return 'utf-8';
}

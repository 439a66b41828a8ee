import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode } from '../../src/cli/encoding.js';
import { splitLines, writtenLines } from '../../src/reading/lines.js';

async function linesOf(chunks) {
  const batches = [];
  for await (const lines of splitLines(decode(chunks))) batches.push(lines);
  return batches.flat();
}

async function writtenLinesOf(chunks) {
  const lines = [];
  for await (const line of writtenLines(decode(chunks))) lines.push(line);
  return lines;
}

function cut(bytes, offsets) {
  const ends = [...offsets.map((at) => at % (bytes.length + 1)).sort((a, b) => a - b), Infinity];
  return ends.map((end, i) => bytes.subarray(ends[i - 1] ?? 0, end));
}

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'marked UTF-8': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

test.each(Object.keys(ENCODINGS))(
  '%s gives the same lines wherever it is cut',
  async (encoding) => {
    const unit = fc.constantFrom(
      '\r',
      '\n',
      '\r\n',
      '\v',
      '\u2028',
      '\u2029',
      'MOVE',
      'é',
      '\u0a0d',
      '🤖',
      ' ',
    );
    await fc.assert(
      fc.asyncProperty(fc.string({ unit }), fc.array(fc.nat()), async (text, offsets) => {
        const bytes = ENCODINGS[encoding](text);
        const expected = text.split(/\r\n?|[\n\v\u2028\u2029]/);
        if (expected.at(-1) === '') expected.pop();
        expect(await linesOf(cut(bytes, offsets))).toEqual(expected);
        expect(await linesOf(cut(bytes, [...bytes.keys()]))).toEqual(expected);

        const written = await writtenLinesOf(cut(bytes, offsets));
        expect(written.map((line) => line.text)).toEqual(expected);
        expect(written.map((line) => line.text + line.end).join('')).toBe(text);
      }),
    );
  },
);

test('only the start of an overlong line is held, and that is still too long', async () => {
  const chunks = Array(100).fill(Buffer.from('🤖'.repeat(10_000)));
  const [long, next] = await linesOf([Buffer.from('\ufeff'), ...chunks, Buffer.from('\nMOVE')]);
  expect([...long].length).toBeGreaterThan(65_537);
  expect([...long].length).toBeLessThan(70_000);
  expect(next).toBe('MOVE');
});

test.each(['\0', '\0M', 'M\0'])('%j is not text', async (start) => {
  await expect(linesOf(cut(Buffer.from(start), [1]))).rejects.toThrow('UTF-8');
});

test.each([
  '{\\rtf1',
  '%PDF-1.7',
  'PK\x03\x04',
  '\xd0\xcf\x11\xe0',
  '\x89PNG\r\n',
  '\xff\xd8\xff\xe0',
])('%j opens a document or a picture', async (start) => {
  await expect(linesOf([Buffer.from(start, 'latin1')])).rejects.toThrow('plain text');
});

test.each(['PK', '%PDF', '{\\rt'])('%j is only text', async (text) => {
  expect(await linesOf([Buffer.from(text)])).toEqual([text]);
});

test('two bytes are decoded without waiting for more, even if a document could start so', async () => {
  const decoded = decode([Buffer.from('PK'), Buffer.from('!')]);
  expect((await decoded.next()).value).toBe('PK');
});

test('a character that the end of the input cuts short is not dropped', async () => {
  expect(await linesOf([Buffer.from('MOVE Zo\xeb', 'latin1')])).toEqual(['MOVE Zo\ufffd']);
});

test('a later NUL is just a character', async () => {
  expect(await linesOf([Buffer.from('a\n\0')])).toEqual(['a', '\0']);
});

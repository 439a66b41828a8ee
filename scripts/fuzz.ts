// npm run fuzz -- [SECONDS] [SEED]: feeds the reader and parser random bytes and mutated fixtures,
// and looks for lines whose time grows faster than their length.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { text as wholeText } from 'node:stream/consumers';
import fc from 'fast-check';
import { decode } from '../src/cli/encoding.js';
import { Unreadable } from '../src/cli/errors.js';
import { simulate } from '../src/index.js';
import { splitLines } from '../src/reading/lines.js';

const [seconds = 60, seed = 1] = process.argv.slice(2).map(Number);
const limits = { seed, numRuns: Infinity, interruptAfterTimeLimit: (seconds * 1000) / 2 };

const fixtures = readdirSync('fixtures', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.txt'))
  .map((name) => readFileSync(`fixtures/${name}`));

const token = fc.oneof(
  fc.constantFrom(
    'PLACE ',
    'MOVE ',
    'MAP ',
    'ATTACK ',
    'EAST ',
    'Output:',
    'a)',
    ...[
      '- ',
      '1. ',
      '=> ',
      '```',
      '~~~',
      '**',
      '，',
      '1,1,EAST',
      'REPORT ',
      'Expected',
      'Example ',
    ],
    ...['<br>', '<br ', '<b>', '<p ', 'a=', '&nbsp;', ' _a', ' *a', 'Output ', 'Test case '],
    '\u0301',
    '\u0323',
  ),
  fc.constantFrom(...' \t,.;#/"-+=<>*_`:019aß'.split('')),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
);
const noise = fc.oneof(
  fc.uint8Array(),
  token.map((text) => Buffer.from(text)),
);
const mutated = fc
  .tuple(fc.constantFrom(...fixtures), fc.array(fc.tuple(fc.nat(), fc.nat(4), noise)))
  .map(([fixture, edits]) =>
    edits.reduce((bytes, [offset, dropped, inserted]) => {
      const at = offset % (bytes.length + 1);
      return Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + dropped)]);
    }, fixture),
  );
const anyBytes = fc.oneof(
  mutated,
  fc.uint8Array({ maxLength: 500, size: 'max' }).map((bytes) => Buffer.from(bytes)),
);
const anyOptions = fc.record({
  extended: fc.boolean(),
  lenient: fc.boolean(),
  caseSensitive: fc.boolean(),
});

async function readInPieces(bytes: Buffer, size: number): Promise<string> {
  const pieces = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
    bytes.subarray(i * size, (i + 1) * size),
  );
  let text = '';
  for await (const lines of splitLines(decode(Readable.from(pieces)))) {
    for (const line of lines) text += `${line}\n`;
  }
  return text;
}

let inputs = 0;
await fc.assert(
  fc.asyncProperty(
    anyBytes,
    fc.integer({ min: 1, max: 64 }),
    anyOptions,
    async (bytes, size, options) => {
      inputs++;
      try {
        const result = simulate(await readInPieces(bytes, size), options);
        const whole = await wholeText(decode(Readable.from([bytes])));
        assert.deepEqual(result, simulate(whole, options));
        for (const { reason } of result.mistakes) assert.match(reason, /^\P{C}{1,200}$/u);
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
      }
    },
  ),
  limits,
);

let shapes = 0;
const phrase = fc.string({ unit: token, maxLength: 4 });
fc.assert(
  fc.property(
    phrase,
    phrase.filter(Boolean),
    phrase,
    anyOptions,
    (head, repeated, tail, options) => {
      shapes++;
      const milliseconds = (length: number) => {
        const line = head + repeated.repeat(length / repeated.length) + tail;
        const started = performance.now();
        simulate(line, options);
        return performance.now() - started;
      };
      // Ten times the length takes a quadratic pattern 100 times as long. Retries rule out noise.
      // The 30 ms allow for V8, whose arrays cost several times more past 16,000 items.
      const isSlow = () => milliseconds(60_000) > 40 * milliseconds(6000) + 30;
      return !(isSlow() && isSlow() && isSlow());
    },
  ),
  limits,
);

console.log(`No findings in ${inputs} inputs and ${shapes} long lines.`);

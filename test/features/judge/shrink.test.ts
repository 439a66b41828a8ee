import { expect, test, vi } from 'vitest';
import { shrink } from '../../../src/features/judge/shrink.js';
import { play } from '../../play.js';

/** `fails` is given each script as one line. */
async function shortest(text, fails) {
  const attempt = vi.fn(async (script) => ({
    script,
    verdict: fails(script.join('; ')) ? 'wrong' : 'right',
  }));
  const { script } = await shrink(
    { script: text.split('; ') },
    attempt,
    (lines) => play(lines.join('\n')).output,
  );
  return { text: script.join('; '), tried: attempt.mock.calls.map(String) };
}

test.each([
  [
    'PLACE 0,0,NORTH; MOVE; REPORT; MOVE; LEFT; RIGHT; MOVE; REPORT',
    /0,0,NORTH; MOVE.*MOVE; LEFT|0,1,NORTH; MOVE; LEFT|0,2,NORTH; LEFT/,
    'PLACE 0,2,NORTH; LEFT; REPORT',
  ],
  ['MOVE; REPORT; LEFT; RIGHT; REPORT', /LEFT/, 'LEFT; REPORT'],
  ['MOVE; LEFT; REPORT', /./, 'REPORT'],
  ['PLACE 5,0,EAST; MOVE; LEFT; REPORT', /./, 'PLACE 5,0,EAST; REPORT'],
  ['PLACE 1,0,EAST; REPORT', /./, 'PLACE 1,0,EAST; REPORT'],
  ['MOVE; LEFT; RIGHT; REPORT', /LEFT; RIGHT|MOVE; LEFT|^RIGHT/, 'RIGHT; REPORT'],
])('%s, failing on %s, becomes %s', async (text, pattern, lesson) => {
  const result = await shortest(text, (script) => pattern.test(script));
  expect(result.text).toBe(lesson);
  expect(new Set(result.tried).size).toBe(result.tried.length);
});

test('a script that cannot be shortened is given up on', async () => {
  const text = `${Array.from({ length: 300 }, (_, i) => `PLACE ${i},9,EAST`).join('; ')}; REPORT`;
  const result = await shortest(text, () => false);
  expect(result.text).toBe(text);
  expect(result.tried).toHaveLength(200);
});

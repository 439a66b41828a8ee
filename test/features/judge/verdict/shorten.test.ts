import { expect, test, vi } from 'vitest';
import { shorten } from '../../../../src/features/judge/verdict/shorten.js';
import { play } from '../../../play.js';

/** `fails` and `usesRule` are given each script as one line. */
async function shortest(text, fails, usesRule = () => true) {
  const expectedReports = (script) => play(script.join('\n')).output;
  const trialOf = (script, result) => {
    const expected = expectedReports(script);
    return { script, result, expected, got: expected.slice(0, -1) };
  };
  const runWithAllRetries = vi.fn(async (script) => {
    return trialOf(script, fails(script.join('; ')) ? 'wrong' : 'right');
  });
  const runner = { expectedReports, runWithAllRetries };
  const { script } = await shorten(trialOf(text.split('; '), 'wrong'), runner, (lines) =>
    usesRule(lines.join('; ')),
  );
  return { text: script.join('; '), tried: runWithAllRetries.mock.calls.map(String) };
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
])('%s, failing on %s, becomes %s', async (text, pattern, shortened) => {
  const result = await shortest(text, (script) => pattern.test(script));
  expect(result.text).toBe(shortened);
  expect(new Set(result.tried).size).toBe(result.tried.length);
});

test('a script that cannot be shortened is given up on', async () => {
  const text = `${Array.from({ length: 300 }, (_, i) => `PLACE ${i},9,EAST`).join('; ')}; REPORT`;
  const result = await shortest(text, () => false);
  expect(result.text).toBe(text);
  expect(result.tried).toHaveLength(40);
});

test('a script keeps using its rule', async () => {
  const usesRule = (script) => script.includes('LEFT');
  const { text } = await shortest('PLACE 1,1,EAST; LEFT; MOVE; REPORT', () => true, usesRule);
  expect(text).toBe('PLACE 1,1,EAST; LEFT; REPORT');
});

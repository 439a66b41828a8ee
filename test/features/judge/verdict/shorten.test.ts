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
  const run = vi.fn(async ({ script }) => {
    return trialOf(script, fails(script.join('; ')) ? 'wrong' : 'right');
  });
  const runner = { expectedReports, run };
  const { script } = await shorten(trialOf(text.split('; '), 'wrong'), runner, (lines) =>
    usesRule(lines.join('; ')),
  );
  return { text: script.join('; '), tried: run.mock.calls.map(([{ script }]) => script.join()) };
}

test.each([
  {
    text: 'PLACE 0,0,NORTH; MOVE; REPORT; MOVE; LEFT; RIGHT; MOVE; REPORT',
    pattern: /0,0,NORTH; MOVE.*MOVE; LEFT|0,1,NORTH; MOVE; LEFT|0,2,NORTH; LEFT/,
    shortened: 'PLACE 0,2,NORTH; LEFT; REPORT',
  },
  { text: 'MOVE; REPORT; LEFT; RIGHT; REPORT', pattern: /LEFT/, shortened: 'LEFT; REPORT' },
  { text: 'MOVE; LEFT; REPORT', pattern: /./, shortened: 'REPORT' },
  { text: 'PLACE 5,0,EAST; MOVE; LEFT; REPORT', pattern: /./, shortened: 'PLACE 5,0,EAST; REPORT' },
  { text: 'PLACE 1,0,EAST; REPORT', pattern: /./, shortened: 'PLACE 1,0,EAST; REPORT' },
  {
    text: 'MOVE; LEFT; RIGHT; REPORT',
    pattern: /LEFT; RIGHT|MOVE; LEFT|^RIGHT/,
    shortened: 'RIGHT; REPORT',
  },
])('$text, failing on $pattern, becomes $shortened', async ({ text, pattern, shortened }) => {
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

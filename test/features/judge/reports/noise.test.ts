import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withoutNoise } from '../../../../src/features/judge/reports/noise.js';

test.each([
  ['ab', '', 'ab', 'ab'],
  ['abzz', '', 'ab', 'abzz'],
  ['aabab', 'aba', 'ab', 'ab'],
  ['xy', 'xy', '', ''],
  ['xa', 'x', 'ab', 'a'],
  ['', '', 'a', ''],
  ['ba', '', 'ab', 'ba'],
  ['aab', '', 'ab', 'aab'],
  ['yxa', 'xy', 'a', 'ya'],
  ['xx', 'x', '', 'x'],
  ['abacb', 'baz', '', 'acb'],
  ['aba', 'a', 'ab', 'ab'],
  ['aba', 'a', 'ba', 'ba'],
  ['a', 'a', 'a', ''],
  ['ab', 'a', 'a', 'b'],
])('%j without the noise %j, when %j is expected, is %j', (found, noise, expected, left) => {
  expect(withoutNoise([...found], [...noise], [...expected]).join('')).toBe(left);
});

test('right reports are found again, however they are mixed with noise', () => {
  const anyLine = fc.record({ position: fc.constantFrom(...'abc'), isReport: fc.boolean() });
  fc.assert(
    fc.property(fc.array(anyLine, { maxLength: 40, size: 'max' }), (lines) => {
      const positions = (some) => some.map(({ position }) => position);
      const reports = positions(lines.filter(({ isReport }) => isReport));
      const noise = positions(lines.filter(({ isReport }) => !isReport));
      expect(withoutNoise(positions(lines), noise, reports)).toEqual(reports);
    }),
  );
});

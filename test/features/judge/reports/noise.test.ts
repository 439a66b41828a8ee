import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withoutNoise } from '../../../../src/features/judge/reports/noise.js';

test.each([
  { found: 'ab', noise: '', expected: 'ab', left: 'ab' },
  { found: 'abzz', noise: '', expected: 'ab', left: 'abzz' },
  { found: 'aabab', noise: 'aba', expected: 'ab', left: 'ab' },
  { found: 'xy', noise: 'xy', expected: '', left: '' },
  { found: 'xa', noise: 'x', expected: 'ab', left: 'a' },
  { found: '', noise: '', expected: 'a', left: '' },
  { found: 'ba', noise: '', expected: 'ab', left: 'ba' },
  { found: 'aab', noise: '', expected: 'ab', left: 'aab' },
  { found: 'yxa', noise: 'xy', expected: 'a', left: 'ya' },
  { found: 'xx', noise: 'x', expected: '', left: 'x' },
  { found: 'abacb', noise: 'baz', expected: '', left: 'acb' },
  { found: 'aba', noise: 'a', expected: 'ab', left: 'ab' },
  { found: 'aba', noise: 'a', expected: 'ba', left: 'ba' },
  { found: 'a', noise: 'a', expected: 'a', left: '' },
  { found: 'ab', noise: 'a', expected: 'a', left: 'b' },
])(
  '$found without the noise $noise, when $expected is expected, is $left',
  ({ found, noise, expected, left }) => {
    expect(withoutNoise([...found], [...noise], [...expected]).join('')).toBe(left);
  },
);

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

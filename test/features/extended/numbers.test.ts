import fc from 'fast-check';
import { Set } from 'immutable';
import { expect, test } from 'vitest';
import { firstUnused, release, use } from '../../../src/features/extended/numbers.js';

test('the tree agrees with counting up', () => {
  const number = fc.integer({ min: 1, max: 20 });
  fc.assert(
    fc.property(fc.array(fc.tuple(number, number), { maxLength: 60, size: 'max' }), (rounds) => {
      let [tree, used] = [Set(), Set()];
      for (const [toggled, from] of rounds) {
        tree = used.has(toggled) ? release(tree, toggled) : use(tree, toggled);
        used = used.has(toggled) ? used.delete(toggled) : used.add(toggled);
        let expected = from;
        while (used.has(expected)) expected++;
        expect(firstUnused(tree, from)).toBe(expected);
      }
    }),
  );
});

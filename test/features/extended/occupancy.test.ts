import fc from 'fast-check';
import { Map } from 'immutable';
import { expect, test } from 'vitest';
import {
  occupantAt,
  withBlock,
  withOccupant,
  withOccupantMoved,
  withoutOccupant,
} from '../../../src/features/extended/occupancy.js';

const SIDES = [0, 1, 31, 32, 1024, 999_999];
const SQUARES = SIDES.flatMap((x) => SIDES.map((y) => ({ x, y })));

test('tiles agree with a plain list, on both sides of their borders', () => {
  const index = fc.nat(SQUARES.length - 1);
  const rounds = fc.array(fc.tuple(index, index, fc.boolean()), { maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(rounds, (changes) => {
      let tiles = Map();
      const list = SQUARES.map(() => undefined);
      for (const [from, to, isBlock] of changes) {
        const robot = { ...SQUARES[to], key: 'A' };
        if (list[from]?.key) {
          tiles = list[to]
            ? withoutOccupant(tiles, SQUARES[from])
            : withOccupantMoved(tiles, SQUARES[from], robot);
          list[to] ??= robot;
          list[from] = undefined;
        } else if (!list[to]) {
          tiles = isBlock ? withBlock(tiles, SQUARES[to]) : withOccupant(tiles, robot);
          list[to] = isBlock ? 'block' : robot;
        }
      }
      expect(SQUARES.map((square) => occupantAt(tiles, square))).toEqual(list);
    }),
  );
});

test('a wandering robot leaves no tiles behind', () => {
  const tiles = withOccupant(Map(), { x: 0, y: 0, key: 'A' });
  expect(withOccupantMoved(tiles, { x: 0, y: 0 }, { x: 99, y: 99, key: 'A' }).size).toBe(1);
});

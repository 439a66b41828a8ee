import { expect, test } from 'vitest';
import { playExtended } from '../../play.js';

const TWO = { width: 2, height: 1 };

/** The row and column labels that line up with a symbol. */
function labelsOf(symbol, [header, ...rows]) {
  const row = rows.find((line) => line.includes(`[${symbol}]`));
  const at = row.indexOf(symbol);
  const label = [...header.matchAll(/\d+/g)].find(
    (m) => m.index <= at && at < m.index + m[0].length,
  );
  return `${label[0]},${parseInt(row)}`;
}

test('empty lists are None, or left out', () => {
  const grid = ['   0   1', '0 [ ] [ ]'];
  expect(playExtended('MAP', TWO).output).toEqual([...grid, 'Robots on the Board:', 'None']);
  expect(playExtended('MAP board', TWO).output).toEqual([...grid, 'Occupied Positions:', 'None']);
});

test('a robot knows only itself and its blocks', () => {
  const { output } = playExtended('PLACE 0,0,SOUTH A; OBSTACLE 1,0; MAP a', TWO);
  expect(output).toEqual(['   0   1', '0 [V] [ ]', "A's Position: 0,0,SOUTH"]);
});

test("a removed robot's blocks are obstacles, even when its name returns", () => {
  const { output } = playExtended('PLACE 0,0,EAST A; BLOCK; REMOVE; PLACE 0,0,EAST A; MAP', TWO);
  expect(output.slice(4)).toEqual([
    "A's Position: 0,0,EAST",
    '-------',
    'Obstacles at Positions:',
    '[1, 0]',
  ]);
});

test('positions are sorted as numbers, by X and then Y', () => {
  const source = 'OBSTACLE 10,0; OBSTACLE 2,3; OBSTACLE 2,11; OBSTACLE 2,1; MAP';
  expect(playExtended(source, { width: 12, height: 12 }).output.at(-1)).toBe(
    '[2, 1], [2, 3], [2, 11], [10, 0]',
  );
});

test.each([
  [12, 12, '11,10', 12, 12],
  [100, 100, '7,99', 100, 100],
  [101, 3, '100,0', 25, 3],
  [30, 101, '0,0', 25, 25],
  [1e6, 1e6, '99999,5', 25, 25],
  [1e6, 1e6, '999999,999999', 25, 25],
])('on %i × %i, labels line up with a robot at %s', (width, height, square, columns, rows) => {
  const { output } = playExtended(`PLACE ${square},NORTH; MAP`, { width, height });
  expect(labelsOf('Λ', output)).toBe(square);
  expect(output.join().match(/\[.\]/g)).toHaveLength(columns * rows);
  expect(output.join().includes('window')).toBe(columns < width);
});

test.each([
  ['MAP', 'Λ', '250,250'],
  ['MAP BOARD', '×', '250,250'],
  ['MAP B', '>', '400,7'],
])('the window of %s is around the right robot', (command, symbol, square) => {
  const source = `PLACE 250,250,NORTH A; PLACE 400,7,EAST B; ${command}`;
  expect(labelsOf(symbol, playExtended(source, { width: 500, height: 500 }).output)).toBe(square);
});

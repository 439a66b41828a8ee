import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DIRECTIONS } from '../../../src/core/direction.js';
import { ROUTE_LINE } from '../../../src/features/pasted/forms.js';
import { playExtended } from '../../play.js';

const LARGEST = { width: 1e6, height: 1e6 };

/** Tries every move and turn from every position until nothing improves. A move costs 1,000 turns. */
function cheapest(isOpen, [x, y, heading], [targetX, targetY]) {
  const costs = new Map();
  const pending = [[x, y, heading, 0]];
  for (const [x, y, heading, cost] of pending) {
    if (!isOpen(x, y) || costs.get(`${x},${y},${heading}`) <= cost) continue;
    costs.set(`${x},${y},${heading}`, cost);
    pending.push([x, y, (heading + 1) % 4, cost + 1], [x, y, (heading + 3) % 4, cost + 1]);
    pending.push([x + [0, 1, 0, -1][heading], y + [1, 0, -1, 0][heading], heading, cost + 1000]);
  }
  return Math.min(
    ...[0, 1, 2, 3].map((to) => costs.get(`${targetX},${targetY},${to}`) ?? Infinity),
  );
}

const anyScene = fc.integer({ min: 1, max: 18 }).chain((width) => {
  const square = fc.noBias(fc.tuple(fc.nat(width - 1), fc.nat(11)));
  return fc.record({
    table: fc.constant({ width, height: 12 }),
    start: square,
    heading: fc.nat(3),
    target: square,
    obstacles: fc.array(square, { maxLength: width * 7, size: 'max' }),
  });
});

test('a route is as good as exhaustive search finds, and the robot can follow it', () => {
  fc.assert(
    fc.property(anyScene, ({ table, start, heading, target, obstacles }) => {
      const blocked = new Set(obstacles.map(String));
      for (const end of [start, target]) blocked.delete(String(end));
      const isOpen = (x, y) =>
        x >= 0 && y >= 0 && x < table.width && y < table.height && !blocked.has(`${x},${y}`);
      const scene =
        [...blocked].map((square) => `OBSTACLE ${square}\n`).join('') +
        `PLACE ${start},${DIRECTIONS[heading]}\n`;

      const [summary, ...route] = playExtended(`${scene}ATTACK ${target}`, table).output;
      const cost = cheapest(isOpen, [...start, heading], target);
      if (cost === Infinity) return void expect(summary).toBe(`# no path to ${target}`);

      const [moves, turns] = [Math.floor(cost / 1000), cost % 1000];
      expect(summary).toBe(`# route to ${target}: moves ${moves}, turns ${turns}`);
      expect(route).toHaveLength(moves + turns);
      // A `#` in a route must not be taken for a comment when the route is pasted as an answer.
      for (const line of [summary, ...route]) expect(line).toMatch(ROUTE_LINE);
      const followed = playExtended(
        scene + route.map((line) => `${line}\nREPORT\n`).join(''),
        table,
      );
      expect(followed.output).toEqual(route.map((line) => `R1's Position: ${line.split('# ')[1]}`));
      expect(followed.state.robots.first()).toMatchObject({ x: target[0], y: target[1] });
    }),
    { numRuns: 500 },
  );
});

test('among several robots a route names its own, and goes round the others', () => {
  const scene = 'PLACE 0,0,NORTH Ada; PLACE 0,1,EAST Bob';
  expect(playExtended(`${scene}; ATTACK 1,1 ada`).output).toEqual([
    '# route to 1,1: moves 2, turns 2',
    'RIGHT Ada # 0,0,EAST',
    'MOVE Ada # 1,0,EAST',
    'LEFT Ada # 1,0,NORTH',
    'MOVE Ada # 1,1,NORTH',
  ]);
});

test.each([
  ['0,0', '999999,999999'],
  ['999999,999999', '0,0'],
])('from %s, a wall round either end of the way to %s is found', (start, target) => {
  const scene = `OBSTACLE 0,1; OBSTACLE 1,0; PLACE ${start},EAST`;
  expect(playExtended(`${scene}; ATTACK ${target}`, LARGEST).output).toEqual([
    `# no path to ${target}`,
  ]);
});

test('a lone robot is not named in its route', () => {
  expect(playExtended('PLACE 0,0,NORTH Ada; ATTACK 0,1').output[1]).toBe('MOVE # 0,1,NORTH');
});

import { expect, test } from 'vitest';
import { forward, turnLeft, turnRight } from '../../src/core/robot.js';

test.each([
  ['NORTH', 2, 4, 'WEST', 'EAST'],
  ['EAST', 3, 3, 'NORTH', 'SOUTH'],
  ['SOUTH', 2, 2, 'EAST', 'WEST'],
  ['WEST', 1, 3, 'SOUTH', 'NORTH'],
])('a robot at 2,3 facing %s moves and turns', (facing, x, y, toLeft, toRight) => {
  const robot = { x: 2, y: 3, facing };
  expect(forward(robot)).toEqual({ x, y, facing });
  expect(turnLeft(robot)).toEqual({ ...robot, facing: toLeft });
  expect(turnRight(robot)).toEqual({ ...robot, facing: toRight });
});

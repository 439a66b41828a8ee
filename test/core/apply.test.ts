// The rules by themselves: a state and a command in, an outcome out.
import { expect, test } from 'vitest';
import { bump, done, mistake, printed } from '../../src/core/outcome.js';
import { apply, EDGE, NO_ROBOT } from '../../src/core/rules.js';

const table = { width: 5, height: 5 };
const at = (x, y, facing) => ({ x, y, facing });
const place = (x, y, facing) => ({ word: 'PLACE', x, y, facing });
const standsAt = (x, y, facing) => done({ table, robot: at(x, y, facing) }, at(x, y, facing));
const OFF_TABLE = mistake('off the table; X runs from 0 to 4, Y from 0 to 4');

test.each([
  [undefined, place(1, 2, 'EAST'), standsAt(1, 2, 'EAST')],
  [undefined, place(5, 2, 'EAST'), OFF_TABLE],
  [undefined, { word: 'MOVE' }, NO_ROBOT],
  [undefined, { word: 'REPORT' }, NO_ROBOT],
  [at(1, 2, 'EAST'), place(4, 4, 'WEST'), standsAt(4, 4, 'WEST')],
  [at(1, 2, 'EAST'), place(0, -1, 'WEST'), OFF_TABLE],
  [at(1, 2, 'EAST'), { word: 'MOVE' }, standsAt(2, 2, 'EAST')],
  [at(4, 2, 'EAST'), { word: 'MOVE' }, bump(EDGE, at(4, 2, 'EAST'))],
  [at(1, 2, 'EAST'), { word: 'LEFT' }, standsAt(1, 2, 'NORTH')],
  [at(1, 2, 'EAST'), { word: 'RIGHT' }, standsAt(1, 2, 'SOUTH')],
  [at(1, 2, 'EAST'), { word: 'REPORT' }, printed('1,2,EAST', at(1, 2, 'EAST'))],
])('the robot %j is given %j', (robot, command, outcome) => {
  expect(apply({ table, robot }, command)).toEqual(outcome);
});

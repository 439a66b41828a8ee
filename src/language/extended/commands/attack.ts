import { itinerary } from '../../../view/extended/itinerary.js';
import { withCommas } from '../../../view/text.js';
import { thingAt, type Board, type Name, type NamedRobot } from '../../../world/extended/board.js';
import { findRoute, MAX_SEARCH } from '../../../world/extended/route.js';
import { contains, type Square } from '../../../world/table.js';
import { mistake, printed, type Command } from '../../language.js';
import { X, Y } from '../../parameters.js';
import { NAME } from '../names.js';
import { unusable, withRobot } from '../rules.js';

const GAVE_UP = mistake(
  () => `the search reached its limit of ${withCommas(MAX_SEARCH)} squares; choose a nearer target`,
);

export const ATTACK: Command<Board, [number, number, Name | undefined]> = {
  word: 'ATTACK',
  parameters: [X, Y, NAME],
  help: 'Print the shortest route to X,Y, without moving',
  effect: (board, [x, y, name]) =>
    withRobot(
      board,
      name,
      (robot) => unusable(board, { x, y }, robot) ?? plan(board, robot, { x, y }),
    ),
};

function plan(board: Board, robot: NamedRobot, target: Square) {
  const isFree = (square: Square) =>
    contains(board.table, square) && (thingAt(board, square) ?? robot) === robot;

  const route = findRoute(robot, target, isFree);
  if (route === 'gave up') return GAVE_UP;
  if (route === 'no path') return printed(`# no path to ${target.x},${target.y}`, robot);
  const name = board.robots.size > 1 ? robot.name : undefined;
  return printed(itinerary(robot, target, route, name).join('\n'), robot);
}

import { INTERPRETER_COMMANDS, ROBOT_COMMANDS, type Syntax } from '../../core/commands.js';
import { done, mistake, printed } from '../../core/outcome.js';
import { FACING, X, Y } from '../../core/parameters.js';
import { forward, turnRight } from '../../core/robot.js';
import { apply } from '../../core/rules.js';
import { contains, type Square } from '../../core/table.js';
import { withCommas } from '../../view/text.js';
import { formatReport } from '../../world.js';
import { addBlock, addObstacle, addRobot, newRobot, removeRobot } from './board.js';
import { thingAt, unusedName, type Board, type NamedRobot } from './board.js';
import { fullMap, occupancyMap, robotMap } from './maps.js';
import { NAME, NAME_OR_BOARD } from './names.js';
import { formatRoute } from './route/format.js';
import { findRoute, MAX_SEARCH } from './route/route.js';
import {
  collision,
  define,
  goTo,
  tooManyThings,
  robotCommand,
  unusable,
  onRobot,
  type Definition,
} from './rules.js';

const PLACE = define({
  word: 'PLACE',
  parameters: { x: X, y: Y, facing: FACING, name: NAME },
  help: 'Put a robot at X,Y facing NORTH, EAST, SOUTH or WEST',
  effect(board, { x, y, facing, name }) {
    const position = { x, y, facing };
    const known = name && board.robots.get(name.key);
    if (known) return unusable(board, position, known) ?? goTo(board, known, position);

    const robot = newRobot(name ?? unusedName(board), position);
    return unusable(board, position) ?? tooManyThings(board) ?? done(addRobot(board, robot), robot);
  },
});

/** The classic rules decide where the robot goes, as if it were alone on the table. */
const MOVE_AND_TURNS = ROBOT_COMMANDS.flatMap(({ word, help }) => {
  if (word === 'PLACE' || word === 'REPORT') return [];
  const command = { word };
  return robotCommand({
    word,
    help,
    effect(board, robot) {
      const outcome = apply({ table: board.table, robot }, command);
      return outcome.kind === 'done' ? goTo(board, robot, outcome.robot ?? robot) : outcome;
    },
  });
});

const REPORT = robotCommand({
  word: 'REPORT',
  help: "Print the robot's name and position",
  effect: (_board, robot) => printed(formatReport(robot), robot),
});

const SPIN = robotCommand({
  word: 'SPIN',
  help: 'Make a half turn',
  effect: (board, robot) => goTo(board, robot, turnRight(turnRight(robot))),
});

const BLOCK = robotCommand({
  word: 'BLOCK',
  help: 'Drop a block on the square ahead',
  effect(board, robot) {
    const ahead = forward(robot);
    const refusal = collision(board, robot, ahead) ?? tooManyThings(board);
    return refusal ?? done(addBlock(board, ahead, robot), robot);
  },
});

const REMOVE = robotCommand({
  word: 'REMOVE',
  help: 'Take the robot off, and leave its blocks as obstacles',
  effect: (board, robot) => done(removeRobot(board, robot)),
});

const OBSTACLE = define({
  word: 'OBSTACLE',
  parameters: { x: X, y: Y },
  help: 'Put an obstacle at X,Y',
  effect: (board, { x, y }) =>
    unusable(board, { x, y }) ?? tooManyThings(board) ?? done(addObstacle(board, { x, y })),
});

const ATTACK = define({
  word: 'ATTACK',
  parameters: { x: X, y: Y, name: NAME },
  help: 'Print the shortest route to X,Y, without moving',
  effect: (board, { x, y, name }) =>
    onRobot(
      board,
      name,
      (robot) => unusable(board, { x, y }, robot) ?? plan(board, robot, { x, y }),
    ),
});

/**
 * Returns the outcome of ATTACK: a printed route, `no path`, or a mistake at the search's limit.
 */
function plan(board: Board, robot: NamedRobot, target: Square) {
  const isFree = (square: Square) =>
    contains(board.table, square) && (thingAt(board, square) ?? robot) === robot;

  const route = findRoute(robot, target, isFree);
  if (route === 'no path') return printed(`# no path to ${target.x},${target.y}`, robot);
  if (route === 'gave up') {
    const limit = withCommas(MAX_SEARCH);
    return mistake(`the search reached its limit of ${limit} squares; choose a nearer target`);
  }
  const name = board.robots.size > 1 ? robot.name : undefined;
  return printed(formatRoute(robot, target, route, name).join('\n'), robot);
}

const MAP = define({
  word: 'MAP',
  parameters: { subject: NAME_OR_BOARD },
  help: 'Draw everything, what one robot knows, or the taken squares',
  effect(board, { subject }) {
    if (!subject) return printed(fullMap(board).join('\n'));
    if (subject === 'BOARD') return printed(occupancyMap(board).join('\n'));
    return onRobot(board, subject, (robot) => printed(robotMap(board, robot).join('\n'), robot));
  },
});

export const DEFINITIONS: Definition[] = [
  PLACE,
  ...MOVE_AND_TURNS,
  REPORT,
  SPIN,
  BLOCK,
  REMOVE,
  OBSTACLE,
  ATTACK,
  MAP,
];

export const COMMANDS: Syntax[] = [...DEFINITIONS, ...INTERPRETER_COMMANDS];

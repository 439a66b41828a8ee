// What the extended commands have in common.
import type { Syntax } from '../../core/commands.js';
import { bump, done, mistake, type Mistake, type Outcome } from '../../core/outcome.js';
import { isSamePosition, type Robot } from '../../core/robot.js';
import { EDGE, NO_ROBOT, offTable } from '../../core/rules.js';
import { contains, isSameSquare, type Square } from '../../core/table.js';
import { withCommas } from '../../view/text.js';
import {
  MAX_THINGS,
  moveRobot,
  atPosition,
  thingAt,
  type Board,
  type NamedRobot,
} from './board.js';
import { NAME, type Name } from './names.js';

export interface Definition<Fields = Record<string, unknown>> extends Syntax<Fields> {
  readonly effect: (board: Board, fields: Fields) => Outcome<Board>;
}

/** Checks that an effect takes what its parameters read, then lets it share a list with others. */
export function define<Fields extends Record<string, unknown>>(
  definition: Definition<Fields>,
): Definition {
  // The parser fills a command's fields from these same parameters.
  return definition as Definition;
}

/** Acts on the robot that `name` picks out, or says why there is none. */
export function onRobot(
  board: Board,
  name: Name | undefined,
  act: (robot: NamedRobot) => Outcome<Board>,
): Outcome<Board> {
  if (!name && board.robots.size > 1) {
    return mistake('there are several robots; add the name of one (MAP lists them)');
  }
  const robot = name ? board.robots.get(name.key) : board.robots.first();
  if (robot) return act(robot);
  if (!name) return NO_ROBOT;
  return mistake(`no robot is named ${name.name}; PLACE it first (MAP lists the robots)`);
}

/** Defines a command that takes only a robot's name. */
export function robotCommand(definition: {
  word: string;
  help: string;
  effect: (board: Board, robot: NamedRobot) => Outcome<Board>;
}): Definition {
  return define({
    ...definition,
    parameters: { name: NAME },
    effect: (board, { name }) => onRobot(board, name, (robot) => definition.effect(board, robot)),
  });
}

/** Takes a robot to a position, unless that is off the table or something stands there. */
export function goTo(board: Board, robot: NamedRobot, position: Robot): Outcome<Board> {
  if (isSamePosition(robot, position)) return done(board, robot);
  const stopped = isSameSquare(robot, position) ? undefined : collision(board, robot, position);
  if (stopped) return stopped;
  const moved = atPosition(robot, position);
  return done(moveRobot(board, robot, moved), moved);
}

/** The bump that `robot` gets from the edge, or from whatever stands on a square. */
export function collision(board: Board, robot: NamedRobot, square: Square) {
  if (!contains(board.table, square)) return bump(EDGE, robot);
  const thing = thingAt(board, square);
  return thing && bump(`${nameOf(thing)} is in the way`, robot);
}

/** Why a square that a command names cannot be used. A robot's own square is free to it. */
export function unusable(board: Board, square: Square, robot?: NamedRobot): Mistake | undefined {
  const outside = offTable(board.table, square);
  if (outside) return outside;
  const thing = thingAt(board, square);
  if (!thing || thing === robot) return undefined;
  return mistake(`${square.x},${square.y} is taken by ${nameOf(thing)}; choose a free square`);
}

export function tooManyThings(board: Board): Mistake | undefined {
  if (board.thingCount < MAX_THINGS) return undefined;
  return mistake(
    `the limit is ${withCommas(MAX_THINGS)} robots, blocks and obstacles; REMOVE a robot`,
  );
}

function nameOf(thing: NamedRobot | 'block'): string {
  return thing === 'block' ? 'a block' : thing.name;
}

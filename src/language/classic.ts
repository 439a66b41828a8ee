// The exercise itself: one robot on an empty table.
import { helpLines } from '../view/help.js';
import type { Direction } from '../world/direction.js';
import { forward, left, position, right, type Robot } from '../world/robot.js';
import { contains, isSameSquare, type Square, type Table } from '../world/table.js';
import { bump, done, mistake, printed } from './language.js';
import type { Command, Dialect, Language, Mistake, Outcome, State } from './language.js';
import { FACING, X, Y } from './parameters.js';

export interface Classic extends State {
  readonly robot?: Robot;
}

export const NO_ROBOT = mistake(
  () => 'no robot is on the table; start with PLACE, as in PLACE 0,0,NORTH',
);

/** The mistake of naming a square that is off the table. */
export function offTable(table: Table, square: Square): Mistake | undefined {
  if (contains(table, square)) return undefined;
  const { width, height } = table;
  return mistake(() => `off the table; X runs from 0 to ${width - 1}, Y from 0 to ${height - 1}`);
}

/** The bump that a robot gets when the square ahead is off the table. */
export function edge(table: Table, robot: Robot, ahead: Square): Outcome<never> | undefined {
  if (contains(table, ahead)) return undefined;
  return bump(() => 'the edge of the table is in the way', robot);
}

function standing(table: Table, robot: Robot) {
  return done<Classic>({ table, robot }, robot);
}

export const PLACE: Command<Classic, [number, number, Direction]> = {
  word: 'PLACE',
  parameters: [X, Y, FACING],
  help: 'Put the robot at X,Y facing NORTH, EAST, SOUTH or WEST',
  effect: ({ table }, [x, y, facing]) =>
    offTable(table, { x, y }) ?? standing(table, { x, y, facing }),
};

export const MOVE: Command<Classic> = {
  word: 'MOVE',
  parameters: [],
  help: 'Go one square forward',
  effect({ table, robot }) {
    if (!robot) return NO_ROBOT;
    const moved = forward(robot);
    return edge(table, robot, moved) ?? standing(table, moved);
  },
};

export const LEFT: Command<Classic> = {
  word: 'LEFT',
  parameters: [],
  help: 'Make a quarter turn to the left',
  effect: ({ table, robot }) => (robot ? standing(table, left(robot)) : NO_ROBOT),
};

export const RIGHT: Command<Classic> = {
  word: 'RIGHT',
  parameters: [],
  help: 'Make a quarter turn to the right',
  effect: ({ table, robot }) => (robot ? standing(table, right(robot)) : NO_ROBOT),
};

const REPORT: Command<Classic> = {
  word: 'REPORT',
  parameters: [],
  help: "Print the robot's position",
  effect: ({ robot }) => (robot ? printed(position(robot), robot) : NO_ROBOT),
};

export const HELP: Command<never> = {
  word: 'HELP',
  parameters: [],
  help: 'List the commands',
  effect: (_state, _args, { commands }) => printed(helpLines(commands).join('\n')),
};

export const EXIT: Command<never> = {
  word: 'EXIT',
  parameters: [],
  help: 'End this input',
  effect: () => ({ kind: 'exit' }),
};

export const QUIT: Command<never> = { ...EXIT, word: 'QUIT', help: 'The same as EXIT' };

export const CLASSIC_COMMANDS: Command<Classic>[] = [
  PLACE,
  MOVE,
  LEFT,
  RIGHT,
  REPORT,
  HELP,
  EXIT,
  QUIT,
];

export function classic(table: Table, dialect: Dialect = {}): Language<Classic> {
  return {
    commands: CLASSIC_COMMANDS,
    dialect,
    start: { table },
    thingAt: ({ robot }, square) => (robot && isSameSquare(robot, square) ? robot : undefined),
    robots: ({ robot }) => (robot ? [robot] : []),
  };
}

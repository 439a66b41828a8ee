// The rules of the exercise: one robot, one table, and what each command does to them.
import { bump, define, done, mistake, printed } from './command.js';
import type { Definition, Mistake, Outcome, Syntax } from './command.js';
import type { Direction } from './direction.js';
import { helpLines } from './help.js';
import { FACING, X, Y } from './parameters.js';
import {
  forward,
  isSamePosition,
  turnLeft,
  formatPosition,
  turnRight,
  type Robot,
} from './robot.js';
import { contains, type Square, type Table } from './table.js';

export interface Tabletop {
  readonly table: Table;
  /** Missing until the first valid PLACE. */
  readonly robot?: Robot;
}

export const NO_ROBOT = mistake(
  'no robot is on the table; start with PLACE, as in PLACE 0,0,NORTH',
);

export const PLACE = define<Tabletop, [number, number, Direction]>({
  word: 'PLACE',
  parameters: [X, Y, FACING],
  help: 'Put the robot at X,Y facing NORTH, EAST, SOUTH or WEST',
  effect: (state, [x, y, facing]) =>
    offTable(state.table, { x, y }) ?? standing(state, { x, y, facing }),
});

export const MOVE = define<Tabletop>({
  word: 'MOVE',
  parameters: [],
  help: 'Go one square forward',
  effect(state) {
    if (!state.robot) return NO_ROBOT;
    const moved = forward(state.robot);
    return edge(state.table, state.robot, moved) ?? standing(state, moved);
  },
});

export const LEFT = define<Tabletop>({
  word: 'LEFT',
  parameters: [],
  help: 'Make a quarter turn to the left',
  effect: (state) => (state.robot ? standing(state, turnLeft(state.robot)) : NO_ROBOT),
});

export const RIGHT = define<Tabletop>({
  word: 'RIGHT',
  parameters: [],
  help: 'Make a quarter turn to the right',
  effect: (state) => (state.robot ? standing(state, turnRight(state.robot)) : NO_ROBOT),
});

export const REPORT = define<Tabletop>({
  word: 'REPORT',
  parameters: [],
  help: "Print the robot's position",
  effect: ({ robot }) => (robot ? printed(formatPosition(robot), robot) : NO_ROBOT),
});

export const HELP = {
  word: 'HELP',
  parameters: [],
  help: 'List the commands',
  effect: (_state: unknown, _values: unknown, commands: readonly Syntax[]) =>
    printed(helpLines(commands).join('\n')),
};

export const EXIT = {
  word: 'EXIT',
  parameters: [],
  help: 'End this input',
  effect: (): Outcome<never> => ({ kind: 'exit' }),
};

export const QUIT = { ...EXIT, word: 'QUIT', help: 'The same as EXIT' };

export const COMMANDS: Definition<Tabletop>[] = [
  PLACE,
  MOVE,
  LEFT,
  RIGHT,
  REPORT,
  HELP,
  EXIT,
  QUIT,
];

/** The mistake of naming a square that is off the table. */
export function offTable(table: Table, square: Square): Mistake | undefined {
  if (contains(table, square)) return undefined;
  const { width, height } = table;
  return mistake(`off the table; X runs from 0 to ${width - 1}, Y from 0 to ${height - 1}`);
}

/** The bump that keeps a robot from falling. */
export function edge(table: Table, robot: Robot, ahead: Square): Outcome<never> | undefined {
  return contains(table, ahead) ? undefined : bump('the edge of the table is in the way', robot);
}

/** If nothing changes, the state that was given comes back. */
function standing(state: Tabletop, robot: Robot): Outcome<Tabletop> {
  const isThere = state.robot && isSamePosition(state.robot, robot);
  return done(isThere ? state : { table: state.table, robot }, robot);
}

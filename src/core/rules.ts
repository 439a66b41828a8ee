// The rules of the exercise: what each command does to one robot on one table.
import { bump, done, mistake, printed, type Mistake, type Outcome } from './outcome.js';
import { formatPosition, forward, isSamePosition, turnLeft, turnRight } from './robot.js';
import type { Robot } from './robot.js';
import { contains, type Square, type Table } from './table.js';

export type Command =
  ({ readonly word: 'PLACE' } & Robot) | { readonly word: 'MOVE' | 'LEFT' | 'RIGHT' | 'REPORT' };

export interface Tabletop {
  readonly table: Table;
  /** Missing until the first valid PLACE. */
  readonly robot?: Robot;
}

export const NO_ROBOT = mistake(
  'no robot is on the table; start with PLACE, as in PLACE 0,0,NORTH',
);
export const EDGE = 'the edge of the table is in the way';

export function apply(state: Tabletop, command: Command): Outcome<Tabletop> {
  const { table, robot } = state;
  if (command.word === 'PLACE') {
    const { x, y, facing } = command;
    return offTable(table, { x, y }) ?? withRobot(state, { x, y, facing });
  }
  if (!robot) return NO_ROBOT;

  switch (command.word) {
    case 'MOVE': {
      const moved = forward(robot);
      return contains(table, moved) ? withRobot(state, moved) : bump(EDGE, robot);
    }
    case 'LEFT':
      return withRobot(state, turnLeft(robot));
    case 'RIGHT':
      return withRobot(state, turnRight(robot));
    case 'REPORT':
      return printed(formatPosition(robot), robot);
  }
}

/** Returns a mistake if the square is off the table, and otherwise undefined. */
export function offTable(table: Table, square: Square): Mistake | undefined {
  if (contains(table, square)) return undefined;
  const { width, height } = table;
  return mistake(`off the table; X runs from 0 to ${width - 1}, Y from 0 to ${height - 1}`);
}

/** Puts the robot at a position. If it is there already, the state is reused, to show no change. */
function withRobot(state: Tabletop, robot: Robot): Outcome<Tabletop> {
  const isThere = state.robot && isSamePosition(state.robot, robot);
  return done(isThere ? state : { table: state.table, robot }, robot);
}

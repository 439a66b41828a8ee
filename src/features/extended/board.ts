// The extended table: named robots, their blocks and obstacles. Callers check that a square is
// free before they put something on it.
import { Map, OrderedMap, Set, Stack } from 'immutable';
import type { Robot } from '../../core/robot.js';
import { isSameSquare, type Square, type Table } from '../../core/table.js';
import type { Name } from './names.js';
import { firstUnused, release, use, type UsedNumbers } from './numbers.js';
import {
  occupantAt,
  withBlock,
  withOccupant,
  withOccupantMoved,
  withoutOccupant,
} from './occupancy.js';
import type { Occupancy } from './occupancy.js';

export const MAX_THINGS = 1_000_000;

export interface NamedRobot extends Robot, Name {
  readonly blocks: Stack<Square>;
}

export interface Board {
  readonly table: Table;
  /** The robots by key, in the order that they came on. */
  readonly robots: OrderedMap<string, NamedRobot>;
  readonly obstacles: Stack<Square>;
  readonly occupancy: Occupancy;
  readonly thingCount: number;
  readonly usedNumbers: UsedNumbers;
}

export function emptyBoard(table: Table): Board {
  return {
    table,
    robots: OrderedMap(),
    obstacles: Stack(),
    occupancy: Map(),
    thingCount: 0,
    usedNumbers: Set(),
  };
}

export function thingAt(board: Board, square: Square): NamedRobot | 'block' | undefined {
  const occupant = occupantAt(board.occupancy, square);
  return typeof occupant === 'object' ? board.robots.get(occupant.key) : occupant;
}

export function robotsOn(board: Board): NamedRobot[] {
  return [...board.robots.values()];
}

export function unusedName(board: Board): Name {
  const name = `R${firstUnused(board.usedNumbers, board.robots.size + 1)}`;
  return { name, key: name };
}

export function newRobot({ name, key }: Name, { x, y, facing }: Robot): NamedRobot {
  return { x, y, facing, name, key, blocks: Stack() };
}

export function atPosition({ name, key, blocks }: NamedRobot, { x, y, facing }: Robot): NamedRobot {
  return { x, y, facing, name, key, blocks };
}

export function addRobot(board: Board, robot: NamedRobot): Board {
  const number = numberIn(robot.key);
  return {
    ...board,
    robots: board.robots.set(robot.key, robot),
    occupancy: withOccupant(board.occupancy, robot),
    thingCount: board.thingCount + 1,
    usedNumbers: number ? use(board.usedNumbers, number) : board.usedNumbers,
  };
}

export function moveRobot(board: Board, from: NamedRobot, to: NamedRobot): Board {
  return {
    ...board,
    robots: board.robots.set(to.key, to),
    occupancy: isSameSquare(from, to)
      ? board.occupancy
      : withOccupantMoved(board.occupancy, from, to),
  };
}

/** The robot's blocks stay, as obstacles. */
export function removeRobot(board: Board, robot: NamedRobot): Board {
  const number = numberIn(robot.key);
  return {
    ...board,
    robots: board.robots.delete(robot.key),
    obstacles: board.obstacles.pushAll(robot.blocks),
    occupancy: withoutOccupant(board.occupancy, robot),
    thingCount: board.thingCount - 1,
    usedNumbers: number ? release(board.usedNumbers, number) : board.usedNumbers,
  };
}

export function addBlock(board: Board, square: Square, owner: NamedRobot): Board {
  return {
    ...board,
    robots: board.robots.set(owner.key, { ...owner, blocks: owner.blocks.push(square) }),
    occupancy: withBlock(board.occupancy, square),
    thingCount: board.thingCount + 1,
  };
}

export function addObstacle(board: Board, square: Square): Board {
  return {
    ...board,
    obstacles: board.obstacles.push(square),
    occupancy: withBlock(board.occupancy, square),
    thingCount: board.thingCount + 1,
  };
}

/** The number in a name such as R7. */
function numberIn(key: string): number | undefined {
  return /^R[1-9]\d*$/.test(key) ? Number(key.slice(1)) : undefined;
}

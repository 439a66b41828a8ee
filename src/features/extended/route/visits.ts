import { DIRECTIONS, type Direction } from '../../../core/direction.js';
import type { Robot } from '../../../core/robot.js';
import { MAX_SIDE, type Square } from '../../../core/table.js';

const TILE = 8;
const MOVES_SHIFT = 12;

/**
 * The positions that a search has reached, in small tiles made on demand, so that memory follows
 * the search and not the table. A square is one 32-bit cell. Its low 12 bits are three for each
 * facing: 0 if not reached, or else which way the robot faced before. The high bits count the moves
 * to the square. If they overflow, a square may be visited needlessly, but no route is lost.
 */
export class Visits {
  squares = 0;
  readonly #tiles = new Map<number, Int32Array>();

  /** False if the position was reached before, or its square in fewer moves. */
  isWorthwhile(position: Robot, moves: number): boolean {
    const cell = this.#cell(position);
    if (cell === 0) return true;
    return (cell ^ (moves << MOVES_SHIFT)) >> MOVES_SHIFT === 0 && slot(cell, position) === 0;
  }

  add(position: Robot, moves: number, facedBefore: Direction): void {
    let tile = this.#tiles.get(tileKey(position));
    if (!tile) this.#tiles.set(tileKey(position), (tile = new Int32Array(TILE * TILE)));
    const cell = tile[cellIndex(position)] ?? 0;
    if (cell === 0) this.squares++;
    const mark = (DIRECTIONS.indexOf(facedBefore) + 1) << slotShift(position);
    tile[cellIndex(position)] = cell | (moves << MOVES_SHIFT) | mark;
  }

  facedBefore(position: Robot): Direction {
    return DIRECTIONS[slot(this.#cell(position), position) - 1] as Direction;
  }

  #cell(square: Square): number {
    return this.#tiles.get(tileKey(square))?.[cellIndex(square)] ?? 0;
  }
}

function tileKey({ x, y }: Square): number {
  return Math.floor(x / TILE) * (MAX_SIDE / TILE) + Math.floor(y / TILE);
}

function cellIndex({ x, y }: Square): number {
  return (x % TILE) * TILE + (y % TILE);
}

function slot(cell: number, position: Robot): number {
  return (cell >> slotShift(position)) & 0b111;
}

function slotShift({ facing }: Robot): number {
  return 3 * DIRECTIONS.indexOf(facing);
}

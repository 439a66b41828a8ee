// What stands where, as a persistent map of tiles. With a map entry for each square, a crowded
// table outgrows the processor's caches and runs at half the speed.
import type { Map } from 'immutable';
import { isSameSquare, type Square } from '../../core/table.js';

const TILE = 32;

/** More than the tiles in a row. The extra 32 spreads neighbouring rows evenly through the map. */
const ROW_STRIDE = 2 ** 15 + 32;

interface Occupant extends Square {
  readonly key: string;
}

interface Tile {
  /** For each row, one bit a square. */
  readonly blocks: readonly number[];
  readonly robots: readonly Occupant[];
}

export type Occupancy = Map<number, Tile>;

const EMPTY: Tile = { blocks: Array.from({ length: TILE }, () => 0), robots: [] };

export function occupantAt(tiles: Occupancy, square: Square): Occupant | 'block' | undefined {
  const { blocks, robots } = tiles.get(tileKey(square), EMPTY);
  if ((blocks[square.y % TILE] ?? 0) & columnBit(square)) return 'block';
  return robots.find((robot) => isSameSquare(robot, square));
}

export function withBlock(tiles: Occupancy, square: Square): Occupancy {
  const { blocks, robots } = tiles.get(tileKey(square), EMPTY);
  const row = square.y % TILE;
  return tiles.set(tileKey(square), {
    blocks: blocks.with(row, (blocks[row] ?? 0) | columnBit(square)),
    robots,
  });
}

export function withOccupant(tiles: Occupancy, robot: Occupant): Occupancy {
  const { blocks, robots } = tiles.get(tileKey(robot), EMPTY);
  return tiles.set(tileKey(robot), { blocks, robots: robots.toSpliced(0, 0, robot) });
}

export function withoutOccupant(tiles: Occupancy, square: Square): Occupancy {
  const { blocks, robots } = tiles.get(tileKey(square), EMPTY);
  if (blocks === EMPTY.blocks && robots.length === 1) return tiles.delete(tileKey(square));
  return tiles.set(tileKey(square), {
    blocks,
    robots: robots.toSpliced(indexOf(robots, square), 1),
  });
}

export function withOccupantMoved(tiles: Occupancy, from: Square, to: Occupant): Occupancy {
  if (tileKey(from) !== tileKey(to)) return withOccupant(withoutOccupant(tiles, from), to);
  const { blocks, robots } = tiles.get(tileKey(from), EMPTY);
  return tiles.set(tileKey(from), { blocks, robots: robots.with(indexOf(robots, from), to) });
}

function indexOf(robots: readonly Occupant[], square: Square): number {
  return robots.findIndex((robot) => isSameSquare(robot, square));
}

/**
 * Returns the key of a square's tile. It stays below 2 ** 31, past which Immutable's hashes
 * collide.
 */
function tileKey({ x, y }: Square): number {
  return Math.floor(y / TILE) * ROW_STRIDE + Math.floor(x / TILE);
}

function columnBit({ x }: Square): number {
  return 1 << (x % TILE);
}

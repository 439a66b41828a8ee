export const DIRECTIONS = ['NORTH', 'EAST', 'SOUTH', 'WEST'] as const;

export type Direction = (typeof DIRECTIONS)[number];

/** For each direction: one step that way, and the directions a quarter turn to either side. */
export const COMPASS = {
  NORTH: { dx: 0, dy: 1, left: 'WEST', right: 'EAST' },
  EAST: { dx: 1, dy: 0, left: 'NORTH', right: 'SOUTH' },
  SOUTH: { dx: 0, dy: -1, left: 'EAST', right: 'WEST' },
  WEST: { dx: -1, dy: 0, left: 'SOUTH', right: 'NORTH' },
} as const;

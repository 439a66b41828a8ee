/** 0,0 is the south-west corner. */
export interface Square {
  readonly x: number;
  readonly y: number;
}

export interface Table {
  readonly width: number;
  readonly height: number;
}

export const DEFAULT_SIDE = 5;
export const MAX_SIDE = 1_000_000;

export function contains({ width, height }: Table, { x, y }: Square): boolean {
  return x >= 0 && x < width && y >= 0 && y < height;
}

export function isSameSquare(a: Square, b: Square): boolean {
  return a.x === b.x && a.y === b.y;
}

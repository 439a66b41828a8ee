import { COMPASS, type Direction } from './direction.js';
import { isSameSquare, type Square } from './table.js';

export interface Robot extends Square {
  readonly facing: Direction;
}

export function forward({ x, y, facing }: Robot): Robot {
  const { dx, dy } = COMPASS[facing];
  return { x: x + dx, y: y + dy, facing };
}

export function turnLeft({ x, y, facing }: Robot): Robot {
  return { x, y, facing: COMPASS[facing].left };
}

export function turnRight({ x, y, facing }: Robot): Robot {
  return { x, y, facing: COMPASS[facing].right };
}

export function formatPosition({ x, y, facing }: Robot): string {
  return `${x},${y},${facing}`;
}

export function isSamePosition(a: Robot, b: Robot): boolean {
  return isSameSquare(a, b) && a.facing === b.facing;
}

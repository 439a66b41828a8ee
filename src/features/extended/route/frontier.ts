import FlatQueue from 'flatqueue';
import { DIRECTIONS, type Direction } from '../../../core/direction.js';
import type { Robot } from '../../../core/robot.js';

/**
 * The positions that a search has yet to try, lowest priority first. Among equals the newest comes
 * first: on open ground many routes tie, and this follows one to its end instead of widening all.
 * Millions may wait, so each is packed into a number: Y, 20 bits of X, and two for each direction.
 */
export class Frontier {
  readonly #priorities = new FlatQueue();
  readonly #stacks = new Map<number, number[]>();

  push({ x, y, facing }: Robot, facedBefore: Direction, priority: number): void {
    const packed =
      y * 2 ** 24 + x * 16 + DIRECTIONS.indexOf(facing) * 4 + DIRECTIONS.indexOf(facedBefore);
    const stack = this.#stacks.get(priority);
    if (stack) {
      stack.push(packed);
    } else {
      this.#stacks.set(priority, [packed]);
      this.#priorities.push(priority, priority);
    }
  }

  pop(): { position: Robot; facedBefore: Direction; priority: number } | undefined {
    for (let priority; (priority = this.#priorities.peek()) !== undefined; this.#priorities.pop()) {
      const packed = this.#stacks.get(priority)?.pop();
      if (packed !== undefined)
        return { position: positionIn(packed), facedBefore: directionIn(packed), priority };
      this.#stacks.delete(priority);
    }
    return undefined;
  }
}

function positionIn(packed: number): Robot {
  return {
    x: (packed >> 4) & 0xfffff,
    y: Math.floor(packed / 2 ** 24),
    facing: directionIn(packed >> 2),
  };
}

function directionIn(bits: number): Direction {
  return DIRECTIONS[bits & 0b11] as Direction;
}

// An A* search for the route with the fewest moves and, among those, the fewest quarter turns.
import { COMPASS, DIRECTIONS, type Direction } from '../../../core/direction.js';
import { forward, turnRight, type Robot } from '../../../core/robot.js';
import { isSameSquare, type Square } from '../../../core/table.js';
import { Frontier } from './frontier.js';
import { Visits } from './visits.js';

export const MAX_SEARCH = 4_000_000;

/** One move outweighs all the turns that a route within the limit can have. */
const MOVE_WEIGHT = 2 ** 24;

/** The robot's position after each move and each turn. */
export type Route = Robot[];

type IsFree = (square: Square) => boolean;

/**
 * Returns the best route, or `gave up` past MAX_SEARCH squares. `isFree` must be true for the
 * target and for the robot's own square.
 */
export function findRoute(
  robot: Robot,
  target: Square,
  isFree: IsFree,
): Route | 'no path' | 'gave up' {
  // A search from the robot covers the whole table before it finds that a target is walled in. One
  // from the target finds that at once, so short searches from both ends come first.
  for (let limit = 100; limit <= 100_000; limit *= 10) {
    const found = search(robot, target, isFree, limit);
    if (found !== 'gave up') return found;
    if (search({ ...target, facing: robot.facing }, robot, isFree, limit) === 'no path')
      return 'no path';
  }
  return search(robot, target, isFree, MAX_SEARCH);
}

/** Runs A* over at most `limit` squares. One step is any turns on the spot, and then one move. */
function search(start: Robot, target: Square, isFree: IsFree, limit: number) {
  const visits = new Visits();
  const frontier = new Frontier();
  frontier.push(start, start.facing, estimate(start, target));

  for (let entry = frontier.pop(); entry; entry = frontier.pop()) {
    const { position, facedBefore, priority } = entry;
    const cost = priority - estimate(position, target);
    const moves = Math.floor(cost / MOVE_WEIGHT);
    if (!visits.isWorthwhile(position, moves)) continue;
    visits.add(position, moves, facedBefore);
    if (visits.squares > limit) return 'gave up';
    if (isSameSquare(position, target)) return retrace(position, start, visits);

    for (const facing of DIRECTIONS) {
      const next = forward({ x: position.x, y: position.y, facing });
      if (!visits.isWorthwhile(next, moves + 1) || !isFree(next)) continue;
      const nextCost = cost + turnsBetween(position.facing, facing) + MOVE_WEIGHT;
      frontier.push(next, position.facing, nextCost + estimate(next, target));
    }
  }
  return 'no path';
}

/** What the rest of the route would cost if nothing were in the way. */
function estimate({ x, y, facing }: Robot, target: Square): number {
  const dx = target.x - x;
  const dy = target.y - y;
  const across = dx === 0 ? 0 : turnsBetween(facing, dx > 0 ? 'EAST' : 'WEST');
  const along = dy === 0 ? 0 : turnsBetween(facing, dy > 0 ? 'NORTH' : 'SOUTH');
  // The turns are not added: turning to the farther of the two directions passes the nearer.
  return (Math.abs(dx) + Math.abs(dy)) * MOVE_WEIGHT + Math.max(across, along);
}

function turnsBetween(from: Direction, to: Direction): number {
  const apart = Math.abs(DIRECTIONS.indexOf(from) - DIRECTIONS.indexOf(to));
  return apart === 3 ? 1 : apart;
}

/** Builds the route by following the recorded visits back from its end to its start. */
function retrace(end: Robot, start: Square, visits: Visits): Route {
  const route: Route = [];
  for (let position = end; !isSameSquare(position, start);) {
    const { dx, dy } = COMPASS[position.facing];
    const before = { x: position.x - dx, y: position.y - dy, facing: visits.facedBefore(position) };
    const turns = turnsBetween(before.facing, position.facing);
    route.push(position);
    if (turns > 0) route.push({ ...before, facing: position.facing });
    if (turns > 1) route.push(turnRight(before));
    position = before;
  }
  return route.reverse();
}

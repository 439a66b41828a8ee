import { left, position, type Robot } from '../../../core/robot.js';
import type { Square } from '../../../core/table.js';
import type { Route } from './route.js';

/** A route as commands that can be run as they stand, each given to `name` if there is one. */
export function itinerary(start: Robot, target: Square, route: Route, name?: string): string[] {
  const suffix = name ? ` ${name}` : '';
  let moves = 0;
  const lines = route.map((pose, i) => {
    const word = commandBetween(route[i - 1] ?? start, pose);
    if (word === 'MOVE') moves++;
    return `${word}${suffix} # ${position(pose)}`;
  });
  const heading = `# route to ${target.x},${target.y}: moves ${moves}, turns ${route.length - moves}`;
  return [heading, ...lines];
}

function commandBetween(from: Robot, to: Robot): string {
  if (to.facing === from.facing) return 'MOVE';
  return to.facing === left(from).facing ? 'LEFT' : 'RIGHT';
}

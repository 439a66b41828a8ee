import { turnLeft, formatPosition, type Robot } from '../../../core/robot.js';
import type { Square } from '../../../core/table.js';
import type { Route } from './route.js';

/** A route as commands that can be run as they stand, each given to `name` if there is one. */
export function formatRoute(start: Robot, target: Square, route: Route, name?: string): string[] {
  const suffix = name ? ` ${name}` : '';
  let moves = 0;
  const lines = route.map((position, i) => {
    const word = commandBetween(route[i - 1] ?? start, position);
    if (word === 'MOVE') moves++;
    return `${word}${suffix} # ${formatPosition(position)}`;
  });
  const heading = `# route to ${target.x},${target.y}: moves ${moves}, turns ${route.length - moves}`;
  return [heading, ...lines];
}

function commandBetween(from: Robot, to: Robot): string {
  if (to.facing === from.facing) return 'MOVE';
  return to.facing === turnLeft(from).facing ? 'LEFT' : 'RIGHT';
}

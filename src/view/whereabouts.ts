import { position, type Robot } from '../world/robot.js';

/** What REPORT prints for a robot, with or without a name. */
export function whereabouts(robot: Robot & { readonly name?: string }): string {
  return robot.name ? `${robot.name}'s Position: ${position(robot)}` : position(robot);
}

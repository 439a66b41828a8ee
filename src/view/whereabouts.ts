import { position, type Robot } from '../world/robot.js';

/** Robots have names on the extended table only. */
export type AnyRobot = Robot & { readonly name?: string };

/** What REPORT prints for a robot, with or without a name. */
export function whereabouts(robot: AnyRobot): string {
  return robot.name ? `${robot.name}'s Position: ${position(robot)}` : position(robot);
}

// A set of rules, and how to see what stands on its table. The program runs any world alike.
import { classicRules, type Rules } from './core/interpreter.js';
import { formatPosition, type Robot } from './core/robot.js';
import type { Tabletop } from './core/rules.js';
import { isSameSquare, type Square, type Table } from './core/table.js';

/** Robots have names on the extended table only. */
export type AnyRobot = Robot & { readonly name?: string };

export interface World<State> extends Rules<State> {
  readonly robots: (state: State) => AnyRobot[];
  readonly thingAt: (state: State, square: Square) => AnyRobot | 'block' | undefined;
}

export function classic(table: Table): World<Tabletop> {
  return {
    ...classicRules(table),
    robots: ({ robot }) => (robot ? [robot] : []),
    thingAt: ({ robot }, square) => (robot && isSameSquare(robot, square) ? robot : undefined),
  };
}

/** What REPORT prints for a robot, with or without a name. */
export function formatReport(robot: AnyRobot): string {
  return robot.name ? `${robot.name}'s Position: ${formatPosition(robot)}` : formatPosition(robot);
}

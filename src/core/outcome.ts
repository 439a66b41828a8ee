// What can come of a command.
import type { Robot } from './robot.js';

/** Bad input is a value, not an exception: it never stops a run. */
export interface Mistake {
  readonly kind: 'mistake';
  readonly reason: string;
}

/**
 * A bump is a command that the rules stop, as the edge stops a MOVE.
 * `robot` is the robot that was commanded, as the command leaves it.
 */
export type Outcome<State> =
  | { readonly kind: 'done'; readonly state: State; readonly robot?: Robot }
  | { readonly kind: 'printed'; readonly text: string; readonly robot?: Robot }
  | { readonly kind: 'bump'; readonly reason: string; readonly robot: Robot }
  | { readonly kind: 'exit' }
  | Mistake;

export function done<State>(state: State, robot?: Robot): Outcome<State> {
  return { kind: 'done', state, robot };
}

export function printed(text: string, robot?: Robot): Outcome<never> {
  return { kind: 'printed', text, robot };
}

export function bump(reason: string, robot: Robot): Outcome<never> {
  return { kind: 'bump', reason, robot };
}

export function mistake(reason: string): Mistake {
  return { kind: 'mistake', reason };
}

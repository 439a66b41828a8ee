// What a command is: how it is written, the object it is parsed into, and what can come of it.
import type { Parameter } from './parameters.js';
import type { Robot } from './robot.js';

/** `PLACE 1,2,EAST` is `{ kind: 'command', word: 'PLACE', values: [1, 2, 'EAST'] }`. */
export interface Command {
  readonly kind: 'command';
  readonly word: string;
  readonly values: readonly unknown[];
  /** Anything worth telling about how it was read. */
  readonly note?: string;
}

/** Bad input is a value, not an exception: it never stops a run. */
export interface Mistake {
  readonly kind: 'mistake';
  readonly reason: string;
}

/** A bump is the rules at work, as when the edge stops a MOVE. `robot` is where it now stands. */
export type Outcome<State> =
  | { readonly kind: 'done'; readonly state: State; readonly robot?: Robot }
  | { readonly kind: 'printed'; readonly text: string; readonly robot?: Robot }
  | { readonly kind: 'bump'; readonly reason: string; readonly robot: Robot }
  | { readonly kind: 'exit' }
  | Mistake;

export interface Syntax<Values extends readonly unknown[] = readonly unknown[]> {
  readonly word: string;
  readonly parameters: { readonly [I in keyof Values]: Parameter<Values[I]> };
  readonly help: string;
}

export interface Definition<
  State,
  Values extends readonly unknown[] = readonly unknown[],
> extends Syntax<Values> {
  readonly effect: (state: State, values: Values, commands: readonly Syntax[]) => Outcome<State>;
}

/** Checks that an effect takes what its parameters read, then lets it share a list with others. */
export function define<State, Values extends readonly unknown[] = []>(
  definition: Definition<State, Values>,
): Definition<State> {
  // Safe because a command's values come only from these parameters.
  return definition as unknown as Definition<State>;
}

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

// What a language is made of: commands, the state they act on and the outcomes they give.
import type { AnyRobot } from '../view/whereabouts.js';
import type { Square, Table } from '../world/table.js';
import type { Parameter } from './parameters.js';

export interface State {
  readonly table: Table;
}

/** How strictly lines are read. */
export interface Dialect {
  readonly lenient?: boolean;
  readonly caseSensitive?: boolean;
}

export interface Language<S extends State = State> {
  readonly commands: readonly Command<S>[];
  readonly dialect: Dialect;
  readonly start: S;
  thingAt(state: S, square: Square): AnyRobot | 'block' | undefined;
  robots(state: S): AnyRobot[];
  /** What `--extended` would bring, for the hint that says so. */
  readonly extendedCommands?: () => readonly Command[];
}

export interface Command<S extends State = State, Args extends unknown[] = unknown[]> {
  readonly word: string;
  readonly parameters: { readonly [I in keyof Args]: Parameter<Args[I]> };
  readonly help: string;
  effect(state: S, args: Args, language: Language): Outcome<S>;
}

/** `robot` is the robot that the command concerned, where it now stands. */
export type Outcome<S extends State = State> =
  | { readonly kind: 'done'; readonly state: S; readonly robot?: AnyRobot }
  | { readonly kind: 'printed'; readonly text: string; readonly robot?: AnyRobot }
  | { readonly kind: 'bump'; readonly reason: Reason; readonly robot?: AnyRobot }
  | { readonly kind: 'exit' }
  | Mistake;

export interface Mistake {
  readonly kind: 'mistake';
  readonly reason: Reason;
}

/** Most reasons are never read, so they are put into words only on demand. */
type Reason = () => string;

export function done<S extends State>(state: S, robot?: AnyRobot): Outcome<S> {
  return { kind: 'done', state, robot };
}

export function printed(text: string, robot?: AnyRobot): Outcome<never> {
  return { kind: 'printed', text, robot };
}

export function bump(reason: Reason, robot: AnyRobot): Outcome<never> {
  return { kind: 'bump', reason, robot };
}

export function mistake(reason: Reason): Mistake {
  return { kind: 'mistake', reason };
}

import type { Language, Outcome, State } from './language.js';
import type { Expectation, Statement } from './parser.js';

export interface Step {
  readonly statement: Statement;
  readonly outcome: Outcome | Expectation;
  /** The state after the statement. */
  readonly state: State;
}

/** Runs one statement. Pure: the state given is left as it was. */
export function apply(language: Language, state: State, statement: Statement): Step {
  const outcome =
    statement.kind === 'call'
      ? statement.command.effect(state, statement.args, language)
      : statement;
  return { statement, outcome, state: outcome.kind === 'done' ? outcome.state : state };
}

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
  const { meaning } = statement;
  const outcome =
    meaning.kind === 'call' ? meaning.command.effect(state, meaning.args, language) : meaning;
  return { statement, outcome, state: outcome.kind === 'done' ? outcome.state : state };
}

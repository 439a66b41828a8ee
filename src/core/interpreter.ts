// Runs lines of text. It does no I/O: it gives a step for each statement, and the caller shows it.
import { mistake, type Command, type Definition, type Outcome } from './command.js';
import type { Expectation, LineParser, Statement } from './parser.js';

export interface Rules<State> {
  readonly commands: readonly Definition<State>[];
  readonly start: State;
}

export interface Step<State> {
  readonly line: number;
  readonly statement: Statement;
  readonly outcome: Outcome<State> | Expectation;
  /** The state after the statement. */
  readonly state: State;
}

/** States never change. This holds the latest, so that an input can arrive a piece at a time. */
export class Interpreter<State> {
  state: State;
  line = 0;
  hasExited = false;

  constructor(
    private readonly rules: Rules<State>,
    private readonly parse: LineParser,
  ) {
    this.state = rules.start;
  }

  *run(lines: Iterable<string>): Generator<Step<State>> {
    for (const text of lines) {
      this.line++;
      const statements = this.parse(text);
      // Inside a generator, `for ... of` here would make a long file a third slower.
      for (let i = 0; i < statements.length; i++) {
        const statement = statements[i] as Statement;
        const { meaning } = statement;
        const outcome =
          meaning.kind === 'command' ? apply(this.rules, this.state, meaning) : meaning;
        if (outcome.kind === 'done') this.state = outcome.state;
        this.hasExited = outcome.kind === 'exit';
        yield { line: this.line, statement, outcome, state: this.state };
        if (this.hasExited) return;
      }
    }
  }
}

function apply<State>({ commands }: Rules<State>, state: State, command: Command): Outcome<State> {
  const definition = commands.find(({ word }) => word === command.word);
  return definition?.effect(state, command.values, commands) ?? mistake('unknown command');
}

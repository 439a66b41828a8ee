// Runs lines of text. It does no I/O: it gives a step for each statement, and the caller shows it.
import { COMMANDS, type Syntax } from './commands.js';
import { helpLines } from './help.js';
import { printed, type Outcome } from './outcome.js';
import type { AnyCommand, Expectation, LineParser, Statement } from './parser.js';
import { apply, type Command, type Tabletop } from './rules.js';
import type { Table } from './table.js';

export interface Rules<State> {
  readonly commands: readonly Syntax[];
  readonly start: State;
  readonly apply: (state: State, command: AnyCommand) => Outcome<State>;
}

export function classicRules({ width, height }: Table): Rules<Tabletop> {
  return {
    commands: COMMANDS,
    start: { table: { width, height } },
    // The parser builds each command from its syntax, which commands.ts ties to this type.
    apply: (state, command) => apply(state, command as Command),
  };
}

export interface Step<State> {
  readonly line: number;
  readonly statement: Statement;
  readonly outcome: Outcome<State> | Expectation;
  /** The state after the statement. */
  readonly state: State;
}

/** States never change. This holds the latest, so that an input can arrive a line at a time. */
export class Interpreter<State> {
  state: State;
  line = 0;

  constructor(
    private readonly rules: Rules<State>,
    private readonly parse: LineParser,
  ) {
    this.state = rules.start;
  }

  /** Counts the next line of the input, and returns its statements. */
  read(text: string): readonly Statement[] {
    this.line++;
    return this.parse(text);
  }

  /** Runs a statement of the line that was read last. */
  step(statement: Statement): Step<State> {
    const { meaning } = statement;
    const outcome = meaning.kind === 'command' ? this.obey(meaning.command) : meaning;
    if (outcome.kind === 'done') this.state = outcome.state;
    return { line: this.line, statement, outcome, state: this.state };
  }

  private obey(command: AnyCommand): Outcome<State> {
    if (command.word === 'HELP') return printed(helpLines(this.rules.commands).join('\n'));
    if (endsInput(command)) return { kind: 'exit' };
    return this.rules.apply(this.state, command);
  }
}

export function endsInput({ word }: AnyCommand): boolean {
  return word === 'EXIT' || word === 'QUIT';
}

/** Runs lines as far as any EXIT, and yields each step. */
export function* runLines<State>(interpreter: Interpreter<State>, lines: readonly string[]) {
  for (const line of lines) {
    for (const statement of interpreter.read(line)) {
      const step = interpreter.step(statement);
      yield step;
      if (step.outcome.kind === 'exit') return;
    }
  }
}

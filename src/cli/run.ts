// Feeds an input to the interpreter, and passes each step to a watcher, which does all the
// printing.
import type { Syntax } from '../core/commands.js';
import { Interpreter, type Step } from '../core/interpreter.js';
import type { LineParser, Statement } from '../core/parser.js';
import type { World } from '../world.js';
import { decode } from './encoding.js';
import { TROUBLE, Unreadable } from './errors.js';
import { isSameFile, statOf } from './files.js';
import { fileOf, nameOf, readChunks } from './input.js';
import { splitLines, type Lines } from '../reading/lines.js';
import type { CliOptions } from './options.js';
import type { Output } from './output.js';
import type { Streams } from './streams.js';

export interface Session<State> {
  readonly options: CliOptions;
  readonly streams: Streams;
  readonly output: Output;
  readonly log?: (text: string) => void;
  readonly world: World<State>;
  readonly parserFor: (commands: readonly Syntax[]) => LineParser;
}

/** Observes a run: `see` is called after each statement, and `end` when the input ends. */
export interface Watcher<State = unknown> {
  readonly see?: (step: Step<State>) => void;
  readonly end?: (state: State, line: number) => void;
}

interface ControllingWatcher<State> extends Watcher<State> {
  /** Holds a step back until the promise settles. */
  readonly before?: (step: Step<State>) => Promise<void>;
  /** Whether to read on after an EXIT, for the answers there. No command runs there. */
  readonly readsPastExit?: boolean;
}

export function readLines(path: string, streams: Streams): Lines {
  return splitLines(decode(readChunks(path, streams)));
}

export async function run<State>(
  { world, parserFor, output }: Session<State>,
  input: Lines,
  watcher: ControllingWatcher<State>,
): Promise<void> {
  const interpreter = new Interpreter(world, parserFor(world.commands));
  await runStatements(interpreter, input, watcher, output);
  watcher.end?.(interpreter.state, interpreter.line);
  await output.flush();
}

async function runStatements<State>(
  interpreter: Interpreter<State>,
  input: Lines,
  watcher: ControllingWatcher<State>,
  output: Output,
): Promise<void> {
  let hasExited = false;
  for await (const lines of input) {
    // These two loops are counted because `for...of` is slow in a function that awaits.
    for (let i = 0; i < lines.length; i++) {
      const statements = interpreter.read(lines[i] as string);
      for (let j = 0; j < statements.length; j++) {
        const statement = statements[j] as Statement;
        if (hasExited && statement.meaning.kind !== 'expectation') continue;
        const step = interpreter.step(statement);
        if (watcher.before) await watcher.before(step);
        watcher.see?.(step);
        hasExited ||= step.outcome.kind === 'exit';
        if (hasExited && !watcher.readsPastExit) return;
        if (output.isFull) await output.flush();
      }
    }
    await output.flush();
  }
}

/** Runs one file. If it cannot be read, reports that and returns the cause. */
export async function runFile<State>(
  session: Session<State>,
  path: string,
  watcher: ControllingWatcher<State>,
): Promise<string | undefined> {
  try {
    if (isOwnTrace(session, path)) throw new Unreadable('the trace of --debug is written to it');
    await run(session, readLines(path, session.streams), watcher);
    return undefined;
  } catch (error) {
    return reportUnreadable(error, path, session.output);
  }
}

/** Reports that an input cannot be read, and returns the cause. Throws any other error again. */
export async function reportUnreadable(
  error: unknown,
  path: string,
  output: Output,
): Promise<string> {
  if (!(error instanceof Unreadable)) throw error;
  output.fail(TROUBLE, `cannot read ${nameOf(path)}: ${error.message}`);
  await output.flush();
  return error.message;
}

/** Whether an input is the file that holds the trace so far, as after `-d *.txt 2> trace.txt`. */
function isOwnTrace<State>({ options, streams }: Session<State>, path: string): boolean {
  if (!options.debug || !statOf(streams.stderr.fd)?.size) return false;
  return isSameFile(streams.stderr.fd, fileOf(path, streams));
}

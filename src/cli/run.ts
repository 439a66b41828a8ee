// The one loop that drives the interpreter. Whatever is shown of a run is a watcher's work.
import { apply, type Step } from '../language/interpreter.js';
import type { Language, State } from '../language/language.js';
import { parseLine, type Statement } from '../language/parser.js';
import { asUtf8, readChunks } from './input.js';
import { splitLines, type Batch } from './lines.js';
import { flush, isFull } from './output.js';

export interface Watcher {
  see?(step: Step, line: number): void;
  end?(state: State, line: number): void;
}

export interface PacingWatcher extends Watcher {
  /** Holds a statement back until the promise settles. */
  before?(statement: Statement): Promise<void>;
}

export type Lines = AsyncIterable<Batch<Statement[]>>;

export function readLines(path: string, language: Language): Lines {
  return splitLines(asUtf8(readChunks(path)), (text) => parseLine(text, language));
}

export async function run(lines: Lines, language: Language, watcher: PacingWatcher): Promise<void> {
  let state = language.start;
  let line = 0;
  input: for await (const nextLine of lines) {
    for (let statements = nextLine(); statements; statements = nextLine()) {
      line++;
      // An iterator that must outlive an `await` is not optimised away, so this loop counts.
      for (let i = 0; i < statements.length; i++) {
        const statement = statements[i] as Statement;
        if (watcher.before) await watcher.before(statement);
        const step = apply(language, state, statement);
        state = step.state;
        watcher.see?.(step, line);
        if (step.outcome.kind === 'exit') break input;
        if (isFull()) await flush();
      }
    }
    await flush();
  }
  watcher.end?.(state, line);
  await flush();
}

export function together(watchers: Watcher[]): Watcher {
  return {
    see(step, line) {
      for (const watcher of watchers) watcher.see?.(step, line);
    },
    end(state, line) {
      for (const watcher of watchers) watcher.end?.(state, line);
    },
  };
}

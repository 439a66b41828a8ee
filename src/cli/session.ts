// Turns the options into watchers, and runs a file under them.
import type { Language } from '../language/language.js';
import { raiseStatus, TROUBLE, Unreadable } from './errors.js';
import { nameOf } from './input.js';
import type { Options } from './options.js';
import { complain, flush, toStderr } from './output.js';
import { readLines, run, together, type PacingWatcher, type Watcher } from './run.js';
import { trace } from './trace.js';
import {
  answers,
  finalReport,
  printAnswer,
  stopAtMistake,
  warnings,
  type Print,
} from './watchers.js';

export interface Session {
  readonly options: Options;
  readonly language: Language;
  readonly log?: (text: string) => void;
}

/** `warner` reports the mistakes, unless a trace takes its place. */
export function watcherFor(
  { options: { quiet, strict, debug, final }, language, log }: Session,
  name: string,
  print: Print = printAnswer,
  warner = quiet && !strict ? undefined : warnings(name),
): Watcher {
  const watchers = [
    log && trace(name, log),
    debug ? trace(name, toStderr) : warner,
    answers(print),
    final && finalReport(language, print),
    strict && stopAtMistake,
  ];
  return together(watchers.filter((watcher) => typeof watcher === 'object'));
}

/** If the file cannot be read, reports that and gives the cause. */
export async function runFile(
  path: string,
  language: Language,
  watcher: PacingWatcher,
): Promise<string | undefined> {
  try {
    await run(readLines(path, language), language, watcher);
    return undefined;
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    raiseStatus(TROUBLE);
    complain(`cannot read ${nameOf(path)}: ${error.message}`);
    await flush();
    return error.message;
  }
}

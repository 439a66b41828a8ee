// Turns the options into watchers: answers, warnings, the trace, --final and --strict.
import type { Step } from '../core/interpreter.js';
import { excerpt, ignored } from '../view/text.js';
import { formatReport, type World } from '../world.js';
import { StrictStop } from './errors.js';
import type { Output } from './output.js';
import type { Session, Watcher } from './run.js';
import { coloured } from './screen.js';

const MAX_WARNINGS = 20;

/** Receives text to print, with the line of the command that printed it, or a flag for --final. */
export type Print = (text: string, source: { line: number; isFinal?: boolean }) => void;

/**
 * Returns the watcher that the options ask for, for the input called `name`. A caller can pass
 * `print` and `warner` to replace the usual printing of answers and of warnings.
 */
export function watcherFor<State>(
  { options: { quiet, strict, debug, final }, streams, output, log, world }: Session<State>,
  name: string,
  {
    print = (text) => {
      output.print(`${coloured(text, streams.stdout)}\n`);
    },
    warner = quiet && !strict ? undefined : warnings(name, output),
  }: { print?: Print; warner?: Watcher } = {},
): Watcher<State> {
  const watchers = [
    log && trace(name, log),
    debug ? trace(name, output.warn.bind(output)) : warner,
    answers(print),
    final && finalReport(world, print),
    strict && stopAtMistake,
  ];
  return together(watchers.filter((watcher) => typeof watcher === 'object'));
}

/** Combines watchers into one that calls each in order. */
export function together<State>(watchers: Watcher<State>[]): Watcher<State> {
  return {
    see(step) {
      for (const watcher of watchers) watcher.see?.(step);
    },
    end(state, line) {
      for (const watcher of watchers) watcher.end?.(state, line);
    },
  };
}

function answers(print: Print): Watcher {
  return {
    see({ outcome, line }) {
      if (outcome.kind === 'printed') print(outcome.text, { line });
    },
  };
}

function warnings(name: string, output: Output): Watcher {
  let count = 0;
  return {
    see({ statement, outcome, line }) {
      if (outcome.kind !== 'mistake' || ++count > MAX_WARNINGS) return;
      output.warn(`${name}:${line}: ${ignored(statement.text, outcome.reason)}\n`);
    },
    end() {
      const more = count - MAX_WARNINGS;
      const noun = more > 1 ? 'warnings' : 'warning';
      if (more > 0) output.warn(`${name}: ${more} more ${noun} left out\n`);
    },
  };
}

/** Returns a watcher that writes a line for each command: its place, its text and its result. */
function trace(name: string, write: (text: string) => void): Watcher {
  return {
    see({ statement, outcome, line }) {
      const { text, meaning } = statement;
      if (meaning.kind === 'expectation') return;
      const repairs = meaning.kind === 'command' ? meaning.repairs : undefined;
      const note = repairs ? ` (repaired: ${repairs.join(', ')})` : '';
      write(`${name}:${line}: ${excerpt(text)} -> ${result(outcome)}${note}\n`);
    },
  };
}

function result(outcome: Step<unknown>['outcome']): string {
  if ('reason' in outcome) return `ignored: ${outcome.reason}`;
  return 'robot' in outcome && outcome.robot ? formatReport(outcome.robot) : 'done';
}

function finalReport<State>(world: World<State>, print: Print): Watcher<State> {
  return {
    end(state, line) {
      for (const robot of world.robots(state)) print(formatReport(robot), { line, isFinal: true });
    },
  };
}

const stopAtMistake: Watcher = {
  see({ outcome, line }) {
    if (outcome.kind === 'mistake') throw new StrictStop(line);
  },
};

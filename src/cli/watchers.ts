import type { Language } from '../language/language.js';
import { ignored } from '../view/text.js';
import { whereabouts } from '../view/whereabouts.js';
import { coloured } from './colour.js';
import { StrictStop } from './errors.js';
import { toStderr, toStdout } from './output.js';
import type { Watcher } from './run.js';

const MAX_WARNINGS = 20;

/** Takes what a command on some line printed. */
export type Print = (text: string, line: number) => void;

export const printAnswer: Print = (text) => {
  toStdout(`${coloured(text, process.stdout)}\n`);
};

export function answers(print: Print): Watcher {
  return {
    see({ outcome }, line) {
      if (outcome.kind === 'printed') print(outcome.text, line);
    },
  };
}

export function warnings(name: string): Watcher {
  let count = 0;
  return {
    see({ statement, outcome }, line) {
      if (outcome.kind !== 'mistake' || ++count > MAX_WARNINGS) return;
      toStderr(`${name}:${line}: ${ignored(statement.text, outcome.reason())}\n`);
    },
    end() {
      const more = count - MAX_WARNINGS;
      if (more > 0)
        toStderr(`${name}: ${more} more ${more > 1 ? 'warnings' : 'warning'} left out\n`);
    },
  };
}

export function finalReport(language: Language, print: Print): Watcher {
  return {
    end(state, line) {
      for (const robot of language.robots(state)) print(whereabouts(robot), line);
    },
  };
}

export const stopAtMistake: Watcher = {
  see({ outcome }, line) {
    if (outcome.kind === 'mistake') throw new StrictStop(line);
  },
};

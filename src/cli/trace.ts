import type { Step } from '../language/interpreter.js';
import { excerpt } from '../view/text.js';
import { whereabouts } from '../view/whereabouts.js';
import type { Watcher } from './run.js';

/** One line a command: where it was written, what it said and what came of it. */
export function trace(name: string, write: (text: string) => void): Watcher {
  return {
    see({ statement, outcome }, line) {
      if (statement.kind === 'expectation') return;
      const repairs = statement.kind === 'call' ? statement.repairs?.join(', ') : undefined;
      const note = repairs ? ` (repaired: ${repairs})` : '';
      write(`${name}:${line}: ${excerpt(statement.text)} -> ${result(outcome)}${note}\n`);
    },
  };
}

function result(outcome: Step['outcome']): string {
  if ('reason' in outcome) return `ignored: ${outcome.reason()}`;
  return 'robot' in outcome && outcome.robot ? whereabouts(outcome.robot) : 'done';
}

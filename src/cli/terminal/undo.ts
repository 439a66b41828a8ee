import { isDeepStrictEqual } from 'node:util';
import { done, mistake, type Command, type Language } from '../../language/language.js';
import type { Watcher } from '../run.js';

const DEPTH = 10_000;

/** A watcher that keeps the states of a run, and the command that goes back through them. */
export function undoHistory(language: Language): Watcher & { command: Command } {
  const states = [language.start];
  return {
    see({ state }) {
      if (state !== states.at(-1)) states.push(state);
      if (states.length > 2 * DEPTH) states.splice(0, DEPTH);
    },
    command: {
      word: 'UNDO',
      parameters: [],
      help: 'Take back the last change',
      effect(state) {
        // A PLACE that leaves the robot where it was makes a new state, but no change.
        let earlier = states.pop();
        while (earlier && isDeepStrictEqual(earlier, state)) earlier = states.pop();
        if (!earlier) return mistake(() => 'there is nothing to undo');

        const unchanged = new Set(language.robots(state));
        return done(
          earlier,
          language.robots(earlier).find((robot) => !unchanged.has(robot)),
        );
      },
    },
  };
}

import type { Watcher } from '../../cli/run.js';
import { done, mistake, type Definition } from '../../core/command.js';
import type { World } from '../../world.js';

const DEPTH = 10_000;

/** A watcher that keeps the states of a run, and the command that goes back through them. */
export function undoHistory<State>(
  world: World<State>,
): Watcher<State> & { command: Definition<State> } {
  const states = [world.start];
  return {
    see({ state }) {
      // A command that changes nothing gives back the state it was given.
      if (state !== states.at(-1)) states.push(state);
      if (states.length > 2 * DEPTH) states.splice(0, DEPTH);
    },
    command: {
      word: 'UNDO',
      parameters: [],
      help: 'Take back the last change',
      effect(state) {
        const earlier = states.at(-2);
        if (!earlier) return mistake('there is nothing to undo');
        states.pop();

        const unchanged = new Set(world.robots(state));
        return done(
          earlier,
          world.robots(earlier).find((robot) => !unchanged.has(robot)),
        );
      },
    },
  };
}

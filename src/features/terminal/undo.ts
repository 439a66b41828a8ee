import type { Watcher } from '../../cli/run.js';
import { done, mistake } from '../../core/outcome.js';
import type { World } from '../../world.js';

const DEPTH = 10_000;
const UNDO = { word: 'UNDO', parameters: {}, help: 'Take back the last change' };

/** A watcher that keeps the states of a run, and the same world with an UNDO that goes back. */
export function withUndo<State>(world: World<State>): {
  history: Watcher<State>;
  undoable: World<State>;
} {
  const states = [world.start];

  function undo(state: State) {
    const earlier = states.at(-2);
    if (!earlier) return mistake('there is nothing to undo');
    states.pop();

    const unchanged = new Set(world.robots(state));
    const changed = world.robots(earlier).find((robot) => !unchanged.has(robot));
    return done(earlier, changed);
  }

  return {
    history: {
      see({ state }) {
        // A command that changes nothing gives back the state it was given.
        if (state !== states.at(-1)) states.push(state);
        if (states.length > 2 * DEPTH) states.splice(0, DEPTH);
      },
    },
    undoable: {
      ...world,
      commands: [...world.commands, UNDO],
      apply: (state, command) =>
        command.word === UNDO.word ? undo(state) : world.apply(state, command),
    },
  };
}

import { ignored } from '../view/text.js';
import { coloured } from './colour.js';
import { write } from './output.js';
import type { Watcher } from './run.js';

const MAX_WARNINGS = 20;

export const answers: Watcher = {
  see({ outcome }) {
    if (outcome.kind === 'printed') write('stdout', `${coloured(outcome.text, process.stdout)}\n`);
  },
};

export function warnings(name: string): Watcher {
  let count = 0;
  return {
    see({ statement, outcome }, line) {
      if (outcome.kind !== 'mistake' || ++count > MAX_WARNINGS) return;
      write('stderr', `${name}:${line}: ${ignored(statement.text, outcome.reason())}\n`);
    },
    end() {
      if (count > MAX_WARNINGS)
        write('stderr', `${name}: ${count - MAX_WARNINGS} more not shown\n`);
    },
  };
}

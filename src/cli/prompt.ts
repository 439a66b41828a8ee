import type { Language } from '../language/language.js';
import { ignored } from '../view/text.js';
import { STDIN } from './input.js';
import { flush, write } from './output.js';
import { readLines, run, type Lines, type Watcher } from './run.js';
import { answers } from './watchers.js';

const explanations: Watcher = {
  see({ statement, outcome }) {
    if ('reason' in outcome) write('stderr', `${ignored(statement.text, outcome.reason())}\n`);
  },
};

export async function prompt(language: Language): Promise<void> {
  await run(prompted(readLines(STDIN, language)), language, [answers, explanations]);
}

async function* prompted(lines: Lines): Lines {
  write('stderr', '> ');
  await flush();
  for await (const nextLine of lines) {
    for (let line = nextLine(); line; line = nextLine()) {
      const batch = [line];
      yield () => batch.pop();
      write('stderr', '> ');
      await flush();
    }
  }
  write('stderr', '\n');
}

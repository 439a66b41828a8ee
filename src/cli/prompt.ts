import { ignored } from '../view/text.js';
import { nameOf, STDIN } from './input.js';
import { flush, write } from './output.js';
import { readLines, run, type Lines, type Watcher } from './run.js';
import { watcherFor, type Session } from './session.js';
import { printToStdout } from './watchers.js';

const explanations: Watcher = {
  see({ statement, outcome }) {
    if ('reason' in outcome) write('stderr', `${ignored(statement.text, outcome.reason())}\n`);
  },
};

export async function prompt(session: Session): Promise<void> {
  const { language } = session;
  const options = { ...session.options, strict: false };
  const watcher = watcherFor({ ...session, options }, nameOf(STDIN), printToStdout, explanations);
  await run(prompted(readLines(STDIN, language)), language, watcher);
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

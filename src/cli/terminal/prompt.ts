// The prompt is an ordinary run whose lines come one at a time.
import { isatty } from 'node:tty';
import { parseLine, type Statement } from '../../language/parser.js';
import { ignored } from '../../view/text.js';
import { nameOf, STDIN } from '../input.js';
import { flush, toStderr } from '../output.js';
import { readLines, run, together, type Lines, type Watcher } from '../run.js';
import { canDraw } from '../screen.js';
import { runFile, watcherFor, type Session } from '../session.js';
import { printAnswer } from '../watchers.js';
import { completions } from './completions.js';
import { Editor, PROMPT } from './editor.js';
import { Scene } from './scene.js';
import { undoHistory } from './undo.js';

const GREETING = `Toy robot. Type PLACE 0,0,NORTH to start, then MOVE, LEFT, RIGHT or REPORT.
HELP lists the commands, UNDO takes one back, EXIT leaves.
`;

const explanations: Watcher = {
  see({ statement, outcome }) {
    if ('reason' in outcome) toStderr(`${ignored(statement.text, outcome.reason())}\n`);
  },
};

/** Runs the file that `-m` may name, and then prompts on the same table. */
export async function prompt(session: Session): Promise<void> {
  const { options } = session;
  const scene = new Scene(session.language);
  const history = undoHistory(session.language);

  for (const path of options.files) {
    const unfinished = { ...session, options: { ...options, final: false } };
    const watcher = watcherFor(unfinished, nameOf(path));
    await runFile(path, session.language, together([scene, history, watcher]));
  }

  const commands = [...session.language.commands, history.command];
  const language = { ...session.language, commands, start: scene.state };

  async function* typed() {
    const drawing = canDraw(process.stderr) && !options.manual ? () => scene.draw() : undefined;
    const editor = new Editor((text) => completions(text, commands, scene.state), drawing);
    for await (const text of editor.lines()) yield batchOfOne(parseLine(text, language));
  }

  toStderr(GREETING);
  await flush();
  const lines = isatty(0) && isatty(2) ? typed() : prompted(readLines(STDIN, language));
  const forgiving = { ...session, options: { ...options, strict: false } };
  const watcher = watcherFor(forgiving, nameOf(STDIN), printAnswer, explanations);
  await run(lines, language, together([scene, history, watcher]));
}

/** With no terminal to edit on, lines are read as a file's are, with a prompt before each. */
async function* prompted(lines: Lines): Lines {
  toStderr(PROMPT);
  await flush();
  for await (const nextLine of lines) {
    for (let line = nextLine(); line; line = nextLine()) {
      yield batchOfOne(line);
      toStderr(PROMPT);
      await flush();
    }
  }
  toStderr('\n');
}

function batchOfOne(line: Statement[]) {
  const batch = [line];
  return () => batch.pop();
}

// The prompt is an ordinary run whose lines come one at a time.
import { setTimeout as sleep } from 'node:timers/promises';
import { nameOf, STDIN } from '../../cli/input.js';
import type { Output } from '../../cli/output.js';
import { readLines, run, runFile, type Session, type Watcher } from '../../cli/run.js';
import { canDraw, isPiped, screenSize } from '../../cli/screen.js';
import type { Writer } from '../../cli/streams.js';
import { together, watcherFor } from '../../cli/watchers.js';
import type { Lines } from '../../reading/lines.js';
import { ignored, wrapped } from '../../view/text.js';
import { completions } from './completions.js';
import { Editor, PROMPT } from './editor.js';
import { Scene } from './scene.js';
import { withUndo } from './undo.js';

const TO_START = 'Type PLACE 0,0,NORTH to start, then MOVE, LEFT, RIGHT or REPORT.';
const TO_GO_ON = 'Type MOVE, LEFT, RIGHT or REPORT to go on.';
const WHAT_ELSE = 'HELP lists the commands, UNDO takes one back, EXIT leaves.';

/** Runs the file that `-i` or `-m` may name, and then prompts on the same table. */
export async function prompt<State>(session: Session<State>): Promise<void> {
  const { options, streams, output } = session;
  const scene = new Scene(session);
  const { history, undoable } = withUndo(session.world);

  for (const path of options.files) {
    const unfinished = { ...session, options: { ...options, final: false } };
    await runFile(session, path, together([scene, history, watcherFor(unfinished, nameOf(path))]));
  }

  const world = { ...undoable, start: scene.state };

  async function* typed(): Lines {
    const complete = (text: string) => completions(text, world.commands, world.robots(scene.state));
    // The reader of a pipe writes to the screen too, and a redraw would wipe its lines.
    const sharesScreen = isPiped(streams.stdout);
    const isDrawn = canDraw(streams.stderr) && !options.manual && !sharesScreen;
    const editor = new Editor(streams, complete, isDrawn ? () => scene.draw() : undefined);
    for await (const line of editor.lines()) {
      yield [line];
      // The pipe's reader needs a moment to show the answer before the next prompt.
      if (sharesScreen) await sleep(10);
    }
  }

  const hasRobot = world.robots(scene.state).length > 0;
  output.warn(fitted(`Toy robot. ${hasRobot ? TO_GO_ON : TO_START}`, streams.stderr));
  output.warn(fitted(WHAT_ELSE, streams.stderr));
  await output.flush();
  const canEdit = streams.stdin.isTTY && streams.stderr.isTTY;
  const lines = canEdit ? typed() : prompted(readLines(STDIN, streams), output);
  const atPrompt = { ...session, world, options: { ...options, strict: false } };
  const watcher = watcherFor(atPrompt, nameOf(STDIN), {
    warner: explanations(output, streams.stderr),
  });
  const isSaved = streams.stderr.isTTY && !streams.stdout.isTTY && !isPiped(streams.stdout);
  const watchers = [scene, history, watcher, ...(isSaved ? [helpOnScreen(output)] : [])];
  await run(atPrompt, lines, together(watchers));
}

/**
 * Returns a watcher that also shows HELP on the screen, for when the answers are saved in a file.
 */
function helpOnScreen(output: Output): Watcher {
  return {
    see({ statement: { meaning }, outcome }) {
      const isHelp = meaning.kind === 'command' && meaning.command.word === 'HELP';
      if (isHelp && outcome.kind === 'printed') output.warn(`${outcome.text}\n`);
    },
  };
}

/** Returns a watcher that says at once why any command was ignored. */
function explanations(output: Output, screen: Writer): Watcher {
  return {
    see({ statement, outcome }) {
      if ('reason' in outcome) output.warn(fitted(ignored(statement.text, outcome.reason), screen));
    },
  };
}

/**
 * Wraps a message at spaces to fit a terminal, which would split words. A file or pipe gets one
 * line.
 */
function fitted(message: string, screen: Writer): string {
  return `${screen.isTTY ? wrapped(message.split(' '), screenSize(screen).columns) : message}\n`;
}

/**
 * Yields the input's lines one at a time, with a prompt before each. It is used with no terminal.
 */
async function* prompted(input: Lines, output: Output): Lines {
  output.warn(PROMPT);
  await output.flush();
  for await (const lines of input) {
    for (const line of lines) {
      yield [line];
      output.warn(PROMPT);
      await output.flush();
    }
  }
  output.warn('\n');
}

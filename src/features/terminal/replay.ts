import { clearScreenDown, cursorTo, moveCursor } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ReadStream } from 'node:tty';
import { stripVTControlCharacters } from 'node:util';
import { isTerminal, nameOf } from '../../cli/input.js';
import { runFile, type Session } from '../../cli/run.js';
import { isPiped, screenSize } from '../../cli/screen.js';
import type { Writer } from '../../cli/streams.js';
import { watcherFor } from '../../cli/watchers.js';
import { excerpt } from '../../view/text.js';
import { ignoreKeys, interrupt, suspend } from './job.js';
import { Scene } from './scene.js';

export async function replay<State>(session: Session<State>, paths: string[]): Promise<void> {
  // While a replay is not reading the keys, Windows reports Ctrl-C as this event.
  if (process.platform === 'win32') process.once('SIGINT', interrupt);
  for (const path of paths) {
    if (paths.length > 1) session.output.warn(`${nameOf(path)}:\n`);
    await play(session, path);
  }
}

/** Slows a run down, and shows each command above the table that it leaves. */
async function play<State>(session: Session<State>, path: string): Promise<void> {
  const { options, streams, output } = session;
  const screen = streams.stderr;
  const watcher = watcherFor(session, nameOf(path));
  const scene = new Scene(session);
  // The reader of a pipe writes to the screen too, and erasing would wipe its lines.
  const ownsScreen = !isPiped(streams.stdout);
  const ownsKeys = ownsScreen && !isTerminal(path, streams);
  let drawing = '';
  let releaseKeys: (() => void) | undefined;

  function onCtrlZ(keyboard: ReadStream): void {
    erase(drawing, screen);
    suspend(keyboard);
    screen.write((drawing = scene.draw()));
  }

  await runFile(session, path, {
    async before({ outcome }) {
      if (outcome.kind === 'expectation') return;
      if (ownsKeys) releaseKeys ??= ignoreKeys(streams, onCtrlZ);
      if (!drawing) output.warn((drawing = scene.draw()));
      await output.flush();
      await sleep(options.delay);
      if (ownsScreen) erase(drawing, screen);
    },
    see(step) {
      const { statement, outcome } = step;
      if (outcome.kind === 'expectation') return;
      const note = outcome.kind === 'bump' ? `  (${outcome.reason})` : '';
      output.warn(`> ${excerpt(statement.text)}${note}\n`);
      watcher.see?.(step);
      scene.see(step);
      output.warn((drawing = scene.draw()));
    },
    end: watcher.end,
  }).finally(() => releaseKeys?.());
}

/**
 * Erases the last drawing. Rows are counted at the current width, in case the terminal was resized.
 */
function erase(drawing: string, screen: Writer): void {
  const { columns } = screenSize(screen);
  const lines = stripVTControlCharacters(drawing).trimEnd().split('\n');
  const rows = lines.reduce((sum, line) => sum + Math.ceil(line.length / columns), 0);
  moveCursor(screen, 0, -rows);
  cursorTo(screen, 0);
  clearScreenDown(screen);
}

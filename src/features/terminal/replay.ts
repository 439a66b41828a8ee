import { clearScreenDown, cursorTo, moveCursor } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { nameOf } from '../../cli/input.js';
import { runFile, type PacingWatcher, type Session, type Watcher } from '../../cli/run.js';
import { canDraw, screenSize } from '../../cli/screen.js';
import type { Writer } from '../../cli/streams.js';
import { watcherFor } from '../../cli/watchers.js';
import { excerpt } from '../../view/text.js';
import { Scene } from './scene.js';

export async function replay<State>(session: Session<State>, paths: string[]): Promise<void> {
  for (const path of paths) {
    await runFile(session, path, paced(session, watcherFor(session, nameOf(path))));
  }
}

/** Slows a run down, and shows each command above the table that it leaves. */
function paced<State>(session: Session<State>, watcher: Watcher<State>): PacingWatcher<State> {
  const { options, streams, output } = session;
  if (!canDraw(streams.stderr)) return watcher;
  const scene = new Scene(session);
  let drawing = '';
  const draw = () => {
    output.warn((drawing = scene.draw()));
  };

  return {
    async before({ outcome }) {
      if (outcome.kind === 'expectation') return;
      if (!drawing) draw();
      await output.flush();
      await sleep(options.delay);
      erase(drawing, streams.stderr);
    },
    see(step) {
      const { statement, outcome } = step;
      if (outcome.kind === 'expectation') return;
      const note = outcome.kind === 'bump' ? `  (${outcome.reason})` : '';
      output.warn(`> ${excerpt(statement.text)}${note}\n`);
      watcher.see?.(step);
      scene.see(step);
      draw();
    },
    end: watcher.end,
  };
}

/** Counts rows at the present width, since the terminal may have rewrapped them. */
function erase(drawing: string, screen: Writer): void {
  const { columns } = screenSize(screen);
  const lines = stripVTControlCharacters(drawing).trimEnd().split('\n');
  const rows = lines.reduce((sum, line) => sum + Math.ceil(line.length / columns), 0);
  moveCursor(screen, 0, -rows);
  cursorTo(screen, 0);
  clearScreenDown(screen);
}

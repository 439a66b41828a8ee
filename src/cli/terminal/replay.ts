import { clearScreenDown, cursorTo, moveCursor } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import type { Language } from '../../language/language.js';
import { excerpt } from '../../view/text.js';
import { nameOf } from '../input.js';
import { flush, toStderr } from '../output.js';
import type { PacingWatcher, Watcher } from '../run.js';
import { canDraw, screenSize } from '../screen.js';
import { runFile, watcherFor, type Session } from '../session.js';
import { Scene } from './scene.js';

export async function replay(paths: string[], session: Session): Promise<void> {
  const { language, options } = session;
  for (const path of paths) {
    await runFile(
      path,
      language,
      paced(watcherFor(session, nameOf(path)), language, options.delay),
    );
  }
}

/** Slows a run down, and shows each command above the table that it leaves. */
function paced(watcher: Watcher, language: Language, delay: number): PacingWatcher {
  if (!canDraw(process.stderr)) return watcher;
  const scene = new Scene(language);
  let drawing = '';
  const draw = () => {
    toStderr((drawing = scene.draw()));
  };

  return {
    async before({ kind }) {
      if (kind === 'expectation') return;
      if (!drawing) draw();
      await flush();
      await sleep(delay);
      erase(drawing);
    },
    see(step, line) {
      const { statement, outcome } = step;
      if (statement.kind === 'expectation') return;
      const note = outcome.kind === 'bump' ? `  (${outcome.reason()})` : '';
      toStderr(`> ${excerpt(statement.text)}${note}\n`);
      watcher.see?.(step, line);
      scene.see(step);
      draw();
    },
    end: (state, line) => watcher.end?.(state, line),
  };
}

/** Counts rows at the present width, since the terminal may have rewrapped them. */
function erase(drawing: string): void {
  const { stderr } = process;
  const { columns } = screenSize();
  const lines = stripVTControlCharacters(drawing).trimEnd().split('\n');
  const rows = lines.reduce((sum, line) => sum + Math.ceil(line.length / columns), 0);
  moveCursor(stderr, 0, -rows);
  cursorTo(stderr, 0);
  clearScreenDown(stderr);
}

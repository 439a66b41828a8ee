// On a terminal, says why the next line of a verdict is slow to come.
import { printable } from '../../view/text.js';
import type { Launch } from './process/launch.js';

const WAITING = 'waiting for the program to answer or run out of time; Ctrl-C stops it';
const BUSY = 'still judging, which starts the program many times; Ctrl-C stops it';

export class Reminder {
  readonly #timer: NodeJS.Timeout;
  /** Since the last line. If none has, the whole wait is for one run. */
  #hasRunEnded = false;
  #onEndless?: string;

  constructor(ms: number, say: (text: string) => void) {
    this.#timer = setTimeout(() => {
      say(`toy-robot: ${this.#onEndless ?? (this.#hasRunEnded ? BUSY : WAITING)}\n`);
    }, ms);
  }

  watching(launch: Launch): Launch {
    return async (script, wait) => {
      const run = await launch(script, wait);
      this.#hasRunEnded = true;
      return run;
    };
  }

  programNeverExits(recipesPage: string): void {
    this.#onEndless =
      'the program never exits, so each missing report costs a time-out; a closing word is ' +
      `quicker: see the recipes in ${printable(recipesPage)}`;
  }

  restart(): void {
    this.#hasRunEnded = false;
    this.#timer.refresh();
  }

  stop(): void {
    clearTimeout(this.#timer);
  }
}

// A time limit for trying other ways to run a program that gave no report. The recipes share one.
import { wasStopped, type Launch, type Run, type RunOptions } from '../process/launch.js';

/** In ms: for all the runs that share the limit, and the least for one run. */
const TIME_FOR_ALL = 25_000;
const TIME_FOR_ONE = 2500;
const GRACE = 200;

export class TimeBudget {
  readonly wait: RunOptions;
  #timeLeft = TIME_FOR_ALL;

  constructor(first: Run) {
    const timeout = wasStopped(first) ? TIME_FOR_ONE : Math.max(TIME_FOR_ONE, 3 * first.ms);
    this.wait = { timeout, grace: GRACE };
  }

  get areOver(): boolean {
    return this.#timeLeft <= 0;
  }

  inTimeLeft(launch: Launch): Launch {
    return async (script, wait) => {
      const timeout = Math.min(wait.timeout, this.#timeLeft);
      const run = await launch(script, { ...wait, timeout });
      this.#timeLeft -= run.ms;
      return run;
    };
  }
}

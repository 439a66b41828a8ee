// Limits the total time spent on trying other ways to run a program that gave no report.
import { wasStopped, type Launch, type Run, type RunOptions } from '../process/launch.js';

/**
 * In ms: the time for all the runs of one budget, and the least timeout for one run. Ten recipes can
 * time out and still leave time for the terminal, which a program that never flushes needs.
 */
const TOTAL_TIME = 25_000;
const MIN_TIMEOUT = 2250;
const GRACE = 200;

export class TimeBudget {
  /** The timeout and grace period for one run. */
  readonly runOptions: RunOptions;
  #timeLeft = TOTAL_TIME;

  /** One run gets three times as long as `firstRun` took, if that exited, and at least 2.25 s. */
  constructor(firstRun: Run) {
    const timeout = wasStopped(firstRun) ? MIN_TIMEOUT : Math.max(MIN_TIMEOUT, 3 * firstRun.ms);
    this.runOptions = { timeout, grace: GRACE };
  }

  get isUsedUp(): boolean {
    return this.#timeLeft <= 0;
  }

  /**
   * Wraps `launch` so that each run is charged to this budget, and times out when that is used up.
   */
  limit(launch: Launch): Launch {
    return async (script, options) => {
      const timeout = Math.min(options.timeout, this.#timeLeft);
      const run = await launch(script, { ...options, timeout });
      this.#timeLeft -= run.ms;
      return run;
    };
  }
}

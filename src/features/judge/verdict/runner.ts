// Runs scripts, and decides when to run one again. A trial can fail although the program is
// correct: some output may be lost, or the machine may be slow. A hang is reported only when both
// are ruled out.
import type { Step } from '../../../core/interpreter.js';
import type { Settings } from '../cases/cases.js';
import { placeAndReport, SHORT_SCRIPT_LENGTH, type Script } from '../cases/script.js';
import { MAX_OUTPUT, wasStopped } from '../process/launch.js';
import type { Launch, Run, RunOptions } from '../process/launch.js';
import type { OutputProfile } from '../reports/profile.js';
import { inReportFormat } from '../reports/reports.js';
import { runTrial, type FailedTrial, type Trial, type TrialInput } from '../reports/trial.js';

/**
 * All in ms.
 *
 * - `longTimeout` is for the first run, which may have to compile the program, and for a program or
 *   machine that may be slow.
 * - `minTimeout` is the least that `timeout`, which is for the other runs, can be.
 * - `grace` is how long a program that has printed enough gets to exit by itself.
 * - `waitNotice` is how long the judge prints nothing before it says that it is still working.
 */
export const LIMITS = { longTimeout: 60_000, minTimeout: 10_000, grace: 1000, waitNotice: 3000 };

/** With less output than this, a pipe cannot have been full. */
const HALF_A_PIPE = 32 * 1024;
const MAX_RETRIES = 4;

/** Where the expected reports come from: toy-robot's own interpreter, under these settings. */
export interface Reference {
  readonly settings: Settings;
  readonly interpret: (script: Script, settings: Settings) => Step<unknown>[];
}

/** A script to run. Unless `expected` is given, the interpreter's reports are expected. */
type RunnerInput = Pick<TrialInput, 'script'> & Partial<TrialInput>;

export class Runner {
  #profile: OutputProfile;
  #timeout: number;

  constructor(
    private readonly launch: Launch,
    profile: OutputProfile,
    private readonly limits: typeof LIMITS,
    private readonly reference: Reference,
  ) {
    this.#profile = profile;
    this.#timeout = this.#timeoutBasedOn(profile.firstRun);
  }

  /** How the program prints, as far as the runs so far have shown. */
  get profile(): OutputProfile {
    return this.#profile;
  }

  get settings(): Settings {
    return this.reference.settings;
  }

  /** Returns a runner for the same program, whose expected reports follow other settings. */
  withSettings(settings: Settings): Runner {
    return new Runner(this.launch, this.#profile, this.limits, { ...this.reference, settings });
  }

  /** Runs a script on toy-robot's own interpreter. */
  interpret(script: Script): Step<unknown>[] {
    return this.reference.interpret(script, this.settings);
  }

  /** Returns the positions that toy-robot's own interpreter reports for the script. */
  expectedReports(script: Script): string[] {
    return this.interpret(script).flatMap(({ outcome }) => ('text' in outcome ? outcome.text : []));
  }

  /**
   * Runs and grades a script. If it is not right and some output may have been lost, runs it once
   * more: with a longer wait if the judge stopped it early, or through a file if it may have filled
   * its pipe.
   */
  async runWithOutputRetry(input: RunnerInput, timeout = this.#timeout): Promise<Trial> {
    const { grace } = this.limits;
    const trial = await this.#runOnce(input, { timeout, grace: grace / 20 });
    const { result, run } = trial;
    if (result === 'right') return trial;

    const wasStoppedEarly = run.ending === 'printed enough';
    // Noise can look like the last report, so a program with a report missing gets the whole
    // `timeout`.
    const longer = result === 'inconclusive' ? timeout : grace;
    if (wasStoppedEarly) return this.#runOnce(input, { timeout, grace: longer });

    const mayHaveExitedWithFullPipe = !wasStopped(run) && run.stdout.length > HALF_A_PIPE;
    if (!mayHaveExitedWithFullPipe) return trial;
    const viaFile = await this.#runOnce(input, { timeout, grace, outputViaFile: true });
    return viaFile.run.stdout.length < run.stdout.length ? trial : viaFile;
  }

  /**
   * Runs and grades a script, retrying if output may have been lost. If it times out or prints too
   * much, more runs tell a hang from a slow program or machine. For a rule's script, the trial that
   * is returned may then be for a prefix, if that prefix already fails.
   */
  async run(input: RunnerInput): Promise<Trial> {
    const trial = await this.runWithOutputRetry(input);
    if (trial.result !== 'inconclusive') return trial;
    return (await this.#runPrefixes(trial)) ?? this.#retryOrConfirmHang(trial);
  }

  /** Runs and grades a script with a PLACE at `position` and a REPORT added to its end. */
  runWithSmokeTest(input: TrialInput, position = this.#profile.smokeTestPosition): Promise<Trial> {
    return this.run({
      ...input,
      script: [...input.script, ...placeAndReport(position)],
      expected: [...input.expected, position],
      // The file's last line now needs a line end, if it had none.
      fileLineEnds: input.fileLineEnds?.map((end) => (end === '' ? undefined : end)),
    });
  }

  /** Runs and grades a short script, with no retry and a fifth of `timeout`. */
  runWithShortTimeout(script: Script): Promise<Trial> {
    return this.#runOnce({ script }, { timeout: this.#timeout / 5, grace: 0 });
  }

  /**
   * Adds `stoppedResponding` to a trial that failed. If the program exited with reports missing, the
   * script is run again with one more PLACE and REPORT. One that only skipped a report responds to
   * those.
   */
  async toFailedTrial(trial: Trial): Promise<FailedTrial> {
    const { expected, got, run } = trial;
    if (wasStopped(run) || got.length >= expected.length) {
      return { ...trial, stoppedResponding: false };
    }
    const longer = await this.runWithSmokeTest(trial);
    return { ...trial, stoppedResponding: longer.got.length <= got.length };
  }

  /**
   * Runs the first 8, 16, 32... lines of an inconclusive script, the last of them replaced by REPORT.
   * For a rule, returns the first such trial that is not right. A user's file is not shortened, so it
   * only takes over the result of a prefix that does not finish. If a prefix is slow or prints a lot,
   * returns a trial of the whole script with `longTimeout`. Otherwise returns undefined.
   */
  async #runPrefixes(whole: Trial): Promise<Trial | undefined> {
    const { script, isUserFile } = whole;
    for (let length = SHORT_SCRIPT_LENGTH; length < script.length; length *= 2) {
      const lines = [...script.slice(0, length - 1), 'REPORT'];
      const prefix = await this.#retryOrConfirmHang(
        await this.runWithOutputRetry({ script: lines }),
      );
      const { result } = prefix;
      if (result !== 'right' && !isUserFile) return prefix;
      // A wrong prefix proves nothing about a user's file, whose answers may differ from toy-robot's.
      if (result === 'hangs' || result === 'inconclusive') return { ...whole, result };
      // With no report to wait for, a program that spins at the end of its input always prints a lot.
      const printsALot = prefix.expected.length > 0 && prefix.run.stdout.length > MAX_OUTPUT / 3;
      const isSlow = !this.#isFast(prefix.run);
      if (printsALot || isSlow) return this.runWithOutputRetry(whole, this.limits.longTimeout);
    }
    return undefined;
  }

  /**
   * Runs an inconclusive trial again, up to four times, and returns the last attempt. Before each,
   * a smoke test resets `timeout`. The result becomes `hangs` if a retry is inconclusive too and
   * the next smoke test is fast. Any other trial is returned unchanged.
   */
  async #retryOrConfirmHang(trial: Trial): Promise<Trial> {
    for (let retries = 0; trial.result === 'inconclusive' && retries < MAX_RETRIES; retries++) {
      const smokeTest = await this.runWithOutputRetry(
        { script: this.smokeTest },
        this.limits.longTimeout,
      );
      if (smokeTest.result === 'inconclusive') break;
      if (retries > 0 && this.#isFast(smokeTest.run)) return { ...trial, result: 'hangs' };
      this.#timeout = this.#timeoutBasedOn(smokeTest.run);
      trial = await this.runWithOutputRetry(trial);
    }
    return trial;
  }

  /** Runs one trial. Updates the profile if other output turns out to use the report format. */
  async #runOnce(input: RunnerInput, options: RunOptions): Promise<Trial> {
    const { lineEnd } = this.#profile.firstRun;
    const expected = input.expected ?? this.expectedReports(input.script);
    const trial = await runTrial(
      this.launch,
      this.#profile,
      { ...input, expected },
      { ...options, lineEnd },
    );
    // The first run had no MOVE or turn, so it did not show what those commands print.
    if (inReportFormat(this.#profile, trial.noise).length > 0) {
      this.#profile = { ...this.#profile, reportFormatIsUnique: false };
    }
    return trial;
  }

  /** One PLACE and one REPORT: the simplest script that shows whether the program is responding. */
  get smokeTest(): Script {
    return placeAndReport(this.#profile.smokeTestPosition);
  }

  /** Returns five times as long as a short script took, but at least `minTimeout`. */
  #timeoutBasedOn(shortRun: Run): number {
    return Math.max(this.limits.minTimeout, 5 * shortRun.ms);
  }

  /** Whether a run took less than a third of `timeout`. */
  #isFast({ ms }: Run): boolean {
    return ms < this.#timeout / 3;
  }
}

// When a script is run again. A trial can fail through no fault of the program's: its output may
// be lost, or the machine may be slow. Each has a guard here, and a hang is what gets past both.
import type { Step } from '../../../core/interpreter.js';
import { SHORT_SCRIPT_LENGTH, placeAndReport, type Script } from '../cases/script.js';
import {
  wasStopped,
  MAX_OUTPUT,
  type Launch,
  type Run,
  type RunOptions,
} from '../process/launch.js';
import { inReportFormat } from '../reports/reports.js';
import type { OutputProfile } from '../reports/profile.js';
import { runTrial, type FailedTrial, type Trial } from '../reports/trial.js';

/** In ms. The first run may have to compile. `grace` is for a program that does not exit. */
export const LIMITS = { first: 60_000, later: 10_000, grace: 1000, waitNotice: 3000 };

/** With less output than this, a pipe cannot have been full. */
const HALF_A_PIPE = 32 * 1024;
const MAX_RETRIES = 4;

export class Runner {
  #timeout: number;

  constructor(
    private readonly launch: Launch,
    private profile: OutputProfile,
    private readonly limits: typeof LIMITS,
    readonly interpret: (script: Script) => Step<unknown>[],
  ) {
    this.#timeout = this.#timeoutAfter(profile.first);
  }

  expectedReports(script: Script): string[] {
    return this.interpret(script).flatMap(({ outcome }) => ('text' in outcome ? outcome.text : []));
  }

  /** Runs a script, and runs it again if it fails and some of its output may have been lost. */
  async runWithOutputRetry(script: Script, timeout = this.#timeout): Promise<Trial> {
    const { grace } = this.limits;
    const trial = await this.#runTrial(script, { timeout, grace: grace / 20 });
    const { result, run } = trial;
    if (result === 'right') return trial;

    const wasStoppedEarly = run.ending === 'answered';
    // Noise can look like the last report, so a program that still owes one gets all its time.
    const longer = result === 'inconclusive' ? timeout : grace;
    if (wasStoppedEarly) return this.#runTrial(script, { timeout, grace: longer });

    const mayHaveLeftFullPipe = !wasStopped(run) && run.stdout.length > HALF_A_PIPE;
    if (!mayHaveLeftFullPipe) return trial;
    const throughFile = await this.#runTrial(script, { timeout, grace, outputViaFile: true });
    return throughFile.run.stdout.length < run.stdout.length ? trial : throughFile;
  }

  /** Also follows up a run that is cut off. The trial may then be of the script's opening alone. */
  async runWithAllRetries(script: Script): Promise<Trial> {
    const trial = await this.runWithOutputRetry(script);
    if (trial.result !== 'inconclusive') return trial;

    // A slow program slows down as the opening doubles. One that hangs is prompt until it does.
    for (let length = SHORT_SCRIPT_LENGTH; length < script.length; length *= 2) {
      const lines = [...script.slice(0, length - 1), 'REPORT'];
      const opening = await this.#tellHangFromSlowMachine(await this.runWithOutputRetry(lines));
      if (opening.result !== 'right') return opening;
      const isWordy = opening.run.stdout.length > MAX_OUTPUT / 3;
      const isSlow = !this.#isPrompt(opening.run);
      if (isWordy || isSlow) return this.runWithOutputRetry(script, this.limits.first);
    }
    return this.#tellHangFromSlowMachine(trial);
  }

  /** One run, with a fifth of the usual time. That is still as long as an easy script takes. */
  runWithShortTimeout(script: Script): Promise<Trial> {
    return this.#runTrial(script, { timeout: this.#timeout / 5, grace: 0 });
  }

  /** A program that has only missed a report still answers when it is asked for one more. */
  async toFailedTrial(trial: Trial): Promise<FailedTrial> {
    const { script, expected, got, run } = trial;
    if (wasStopped(run) || got.length >= expected.length)
      return { ...trial, stoppedAnswering: false };
    const longer = await this.runWithAllRetries([...script, ...this.#easyScript]);
    return { ...trial, stoppedAnswering: longer.got.length <= got.length };
  }

  /** A script hangs if it is cut off twice, and an easy one is then answered promptly. */
  async #tellHangFromSlowMachine(trial: Trial): Promise<Trial> {
    for (let retries = 0; trial.result === 'inconclusive' && retries < MAX_RETRIES; retries++) {
      const easy = await this.runWithOutputRetry(this.#easyScript, this.limits.first);
      if (easy.result === 'inconclusive') break;
      if (retries > 0 && this.#isPrompt(easy.run)) return { ...trial, result: 'hangs' };
      this.#timeout = this.#timeoutAfter(easy.run);
      trial = await this.runWithOutputRetry(trial.script);
    }
    return trial;
  }

  async #runTrial(script: Script, wait: RunOptions): Promise<Trial> {
    const question = { script, expected: this.expectedReports(script) };
    const trial = await runTrial(this.launch, this.profile, question, wait);
    // The first run meets only PLACE. Noise after other commands can still rule out the shortcut.
    if (inReportFormat(this.profile, trial.noise).length > 0) {
      this.profile = { ...this.profile, reportFormatIsUnique: false };
    }
    return trial;
  }

  get #easyScript(): Script {
    return placeAndReport(this.profile.smokeTestPosition);
  }

  #timeoutAfter(easy: Run): number {
    return Math.max(this.limits.later, 5 * easy.ms);
  }

  #isPrompt({ ms }: Run): boolean {
    return ms < this.#timeout / 3;
  }
}

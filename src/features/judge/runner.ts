// Tries the program on a script, and makes sure that the result is not the machine's doing.
import type { Step } from '../../core/interpreter.js';
import { SHORT_SCRIPT, type Script } from './cases.js';
import { MAX_OUTPUT, type Launch, type Run } from './launch.js';
import { positionsIn, type Found } from './reports.js';
import { easyScript, grade, hasReported, lingers, withoutReports, type Style } from './style.js';

/** In ms. The first run may have to compile. `grace` is for a program that does not exit. */
export const LIMITS = { first: 60_000, later: 10_000, grace: 1000, reminder: 3000 };

/** With less output than this, a pipe cannot have been full. */
const HALF_A_PIPE = 32 * 1024;

export interface Trial {
  /** A run that is cut off decides nothing. `hangs` means that the program is proved at fault. */
  readonly result: 'right' | 'wrong' | 'cut off' | 'hangs';
  readonly script: Script;
  readonly expected: string[];
  readonly got: string[];
  readonly run: Run;
}

export class Runner {
  starts = 0;
  #timeout: number;

  constructor(
    private readonly launch: Launch,
    readonly style: Style,
    private readonly limits: typeof LIMITS,
    readonly interpret: (script: Script) => Step<unknown>[],
  ) {
    this.#timeout = this.#timeoutAfter(style.first);
  }

  answersTo(script: Script): string[] {
    return this.interpret(script).flatMap(({ outcome }) => ('text' in outcome ? outcome.text : []));
  }

  async once(script: Script, timeout = this.#timeout): Promise<Trial> {
    const trial = await this.#try(script, timeout, this.limits.grace / 20);
    // Reports are lost if the program is stopped too soon, or if it exits while its pipe is full.
    const toFile = !lingers(trial.run) && trial.run.stdout.length > HALF_A_PIPE;
    if (trial.result === 'right' || !(toFile || trial.run.ending === 'answered')) return trial;
    const again = await this.#try(script, timeout, this.limits.grace, toFile);
    return toFile && again.run.stdout.length < trial.run.stdout.length ? trial : again;
  }

  /** Follows up a run that is cut off. The trial may then be of the script's opening alone. */
  async patiently(script: Script): Promise<Trial> {
    const trial = await this.once(script);
    if (trial.result !== 'cut off') return trial;
    // A slow program slows down as the opening doubles. One that hangs is prompt until it does.
    for (let length = SHORT_SCRIPT; length < script.length; length *= 2) {
      const opening = await this.#retry(
        await this.once([...script.slice(0, length - 1), 'REPORT']),
      );
      if (opening.result !== 'right') return opening;
      const isWordy = opening.run.stdout.length > MAX_OUTPUT / 3;
      if (isWordy || !this.#isPrompt(opening.run)) return this.once(script, this.limits.first);
    }
    return this.#retry(trial);
  }

  /** A script hangs if it is cut off twice, and an easy one is then answered promptly. */
  async #retry(trial: Trial): Promise<Trial> {
    for (let tries = 1; trial.result === 'cut off' && tries <= 4; tries++) {
      const easy = await this.once(easyScript(this.style), this.limits.first);
      if (easy.result === 'cut off') break;
      if (tries > 1 && this.#isPrompt(easy.run)) return { ...trial, result: 'hangs' };
      this.#timeout = this.#timeoutAfter(easy.run);
      trial = await this.once(trial.script);
    }
    return trial;
  }

  async #try(script: Script, timeout: number, grace: number, toFile?: boolean): Promise<Trial> {
    const { style } = this;
    const start = (lines: Script, isEnough: (found: Found[]) => boolean) => {
      this.starts++;
      const hasAnswered = (stdout: string) => lingers(style.first) && isEnough(positionsIn(stdout));
      return this.launch(lines, { timeout, grace, toFile, hasAnswered });
    };
    const expected = this.answersTo(script);
    const run = await start(script, (found) => hasReported(style, expected, found));
    const found = positionsIn(run.stdout);
    let graded = grade(style, expected, found, style.first.noise);
    let isLate = run.ending === 'timed out';

    // A second start is made only if noise could explain the difference.
    const extra = found.length - expected.length * style.copies;
    if (!graded.isRight && !isLate && extra > 0) {
      const muted = await start(withoutReports(script), (noise) => noise.length >= extra);
      graded = grade(style, expected, found, positionsIn(muted.stdout));
      isLate = muted.ending === 'timed out';
    }
    const isCutOff = isLate || (lingers(run) && graded.isShort);
    const result = graded.isRight ? 'right' : isCutOff ? 'cut off' : 'wrong';
    return { result, script, expected, got: graded.got, run };
  }

  #timeoutAfter(easy: Run): number {
    return Math.max(this.limits.later, 5 * easy.ms);
  }

  #isPrompt({ ms }: Run): boolean {
    return ms < this.#timeout / 3;
  }
}

/** The index of the first report that is not the one expected. */
export function firstDifference({ expected, got }: Trial): number {
  const at = expected.findIndex((position, i) => position !== got[i]);
  return at < 0 ? expected.length : at;
}

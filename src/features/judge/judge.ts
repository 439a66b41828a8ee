// --judge: tries someone's own solution against the rules, and shows where it breaks them.
import { constants } from 'node:os';
import { FAILED, Stop, TROUBLE } from '../../cli/errors.js';
import type { Output } from '../../cli/output.js';
import type { Table } from '../../core/table.js';
import { excerpt } from '../../view/text.js';
import { advice, lesson } from './messages.js';
import { rulesFor, type Script } from './rules.js';
import { shrink } from './shrink.js';
import { Solution, type Trial } from './solution.js';

const SAMPLE_SIZE = 8;

type Settings = Table & { readonly lenient?: boolean };

/** What the interpreter prints for a script. */
type Reference = (script: Script, settings: Settings) => string[];

type Hear = (settings: Settings) => ReturnType<typeof hearings>;

export async function judge(
  command: string,
  settings: Settings,
  reference: Reference,
  output: Output,
): Promise<void> {
  // Left alone, these signals would end the judge and leave the program running.
  const interruption = new AbortController();
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
  const interrupt = (name: NodeJS.Signals) => {
    interruption.abort(new Stop(128 + constants.signals[name]));
  };
  for (const name of signals) process.on(name, interrupt);
  try {
    const solution = new Solution(command, interruption.signal);
    const hear: Hear = (rules) => hearings(solution, rules, (script) => reference(script, rules));
    if (await solution.meet(settings)) {
      await giveVerdict(hear, settings, output);
    } else {
      output.fail(TROUBLE, `cannot judge "${excerpt(command)}": no report was found in its output`);
      output.warn(advice(solution.first));
    }
    await output.flush();
  } finally {
    for (const name of signals) process.off(name, interrupt);
    interruption.signal.throwIfAborted();
  }
}

async function giveVerdict(hear: Hear, settings: Settings, output: Output): Promise<void> {
  let [passed, failed] = [0, 0];
  for await (const { name, shortestFailure } of hear(settings)) {
    if (shortestFailure) {
      failed++;
      output.fail(FAILED);
      output.print(`FAIL ${name}\n${lesson(await shortestFailure())}`);
    } else {
      passed++;
      output.print(`ok ${name}\n`);
    }
    await output.flush();
  }
  output.print(`${passed} passed, ${failed} failed\n`);
  await output.flush();
  if (failed > 0) output.print(await excuse(hear, settings));
}

/** A line on the other reading of the exercise under which the program passes, if there is one. */
async function excuse(hear: Hear, settings: Settings): Promise<string> {
  async function passesWith(changes: Partial<Settings>): Promise<boolean> {
    for await (const rule of hear({ ...settings, ...changes }))
      if (rule.shortestFailure) return false;
    return true;
  }
  if (await passesWith({ width: 6, height: 6 })) {
    return 'It would pass with --width 6 --height 6. On a 5 × 5 table, coordinates run from 0 to 4.\n';
  }
  if (await passesWith({ lenient: true })) {
    return 'It would pass with --lenient. A PLACE off the table should be ignored.\n';
  }
  return '';
}

/** Each rule in turn. Shortening a failure takes many starts, so it is done only when asked for. */
async function* hearings(
  solution: Solution,
  settings: Settings,
  answersTo: (script: Script) => string[],
) {
  const attempt = (script: Script) => solution.try(script, answersTo(script));
  let canShare = true;
  for (const { name, cases, needsFreshStart, allowsSharing } of rulesFor(settings)) {
    let trial: Trial | undefined;
    if (canShare && !needsFreshStart && cases.length > 1) trial = await attempt(cases.flat());
    if (!trial || trial.verdict === 'unfinished') {
      // An odd step meets all four directions.
      const step = Math.ceil(cases.length / SAMPLE_SIZE) | 1;
      for (const script of cases.filter((_, i) => i % step === 0)) {
        trial = await attempt(script);
        if (trial.verdict === 'wrong') break;
      }
    }
    const failure = trial?.verdict === 'wrong' ? trial : undefined;
    if (failure && allowsSharing) canShare = false;
    yield { name, shortestFailure: failure && (() => shrink(failure, attempt, answersTo)) };
  }
}

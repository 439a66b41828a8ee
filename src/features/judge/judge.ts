// --judge: tries someone's own solution against the rules, and shows where it breaks them.
import { constants } from 'node:os';
import { FAILED, Stop, TROUBLE } from '../../cli/errors.js';
import type { Output } from '../../cli/output.js';
import { DEFAULT_SIDE, type Table } from '../../core/table.js';
import { excerpt } from '../../view/text.js';
import { advice, lesson } from './messages.js';
import { rulesFor, type Script } from './rules.js';
import { shrink } from './shrink.js';
import { Solution, type Trial } from './solution.js';

const SAMPLE_SIZE = 8;

type Settings = Table & { readonly lenient?: boolean };

/** What the interpreter prints for a script. */
type Reference = (script: Script, settings: Settings) => string[];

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
    if (await solution.meet(settings)) {
      await giveVerdict(solution, settings, reference, output);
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

async function giveVerdict(
  solution: Solution,
  settings: Settings,
  reference: Reference,
  output: Output,
) {
  const tryUnder = (rules: Settings) => (script: Script) =>
    solution.try(script, reference(script, rules));
  let [passed, failed] = [0, 0];
  for await (const { name, failure } of hearings(settings, tryUnder(settings))) {
    if (failure) {
      failed++;
      output.fail(FAILED);
      const shortest = await shrink(failure, tryUnder(settings), (script) =>
        reference(script, settings),
      );
      output.print(`FAIL ${name}\n${lesson(shortest)}`);
    } else {
      passed++;
      output.print(`ok ${name}\n`);
    }
    await output.flush();
  }
  output.print(`${passed} passed, ${failed} failed\n`);
  if (failed === 0) return;
  await output.flush();

  async function passesWith(changes: Partial<Settings>): Promise<boolean> {
    const other = { ...settings, ...changes };
    for await (const { failure } of hearings(other, tryUnder(other))) if (failure) return false;
    return true;
  }
  if (await passesWith({ width: 6, height: 6 })) {
    const isUsual = settings.width === DEFAULT_SIDE && settings.height === DEFAULT_SIDE;
    const why = isUsual ? ' On a 5 × 5 table, coordinates run from 0 to 4.' : '';
    output.print(`It would pass with --width 6 --height 6.${why}\n`);
  } else if (await passesWith({ lenient: true })) {
    output.print(
      'It would pass with --lenient. A PLACE off the table should be ignored, not moved onto it.\n',
    );
  }
}

/** Each rule in turn, with a script that breaks it if one is found. */
async function* hearings(settings: Settings, attempt: (script: Script) => Promise<Trial>) {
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
    yield { name, failure };
  }
}

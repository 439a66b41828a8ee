// Decides each rule in turn, in as few starts as can be: a rule's cases are run as one script, and
// taken apart only if that fails.
import { SHORT_SCRIPT, type Rule, type Script } from './cases.js';
import { firstDifference, type Runner, type Trial } from './runner.js';
import { shorten } from './shorten.js';
import { easyScript, lingers } from './style.js';

const PARTS = 8;

export interface Failure extends Trial {
  /** Whether the program would have answered nothing more, as when it has left. */
  readonly wentSilent: boolean;
}

export type Verdict =
  | { readonly kind: 'passed' | 'sampled' | 'blocked' | 'undecided' }
  | { readonly kind: 'failed'; readonly failure: Failure };

export async function* verdicts(rules: Rule[], runner: Runner): AsyncGenerator<[Rule, Verdict]> {
  const failed: Rule[] = [];
  const isAbout = ({ subject }: Rule, script: Script) =>
    subject?.(runner.interpret(script)) ?? false;
  const isBlocked = ({ script }: Trial) => failed.some((rule) => isAbout(rule, script));

  let canShare = true;
  /** Cases that pass apart but fail together break no one rule, so the last rule gets them. */
  let wrongTogether: Script | undefined;

  async function decide(rule: Rule): Promise<Verdict> {
    const { cases, sample } = rule;
    if (!sample) {
      const isLastChance = rule === rules.at(-1) && failed.length === 0;
      const extra = isLastChance && wrongTogether ? [wrongTogether] : [];
      return verdictOn(rule, await firstFailure([...extra, ...cases], runner), 'passed');
    }
    if (canShare) {
      const whole = await runner.once(cases.flat());
      if (whole.result === 'right') return { kind: 'passed' };
      const suspect = suspectIn(cases, whole, runner);
      const found = (await firstFailure(suspect, runner)) ?? (await searchParts(cases, runner));
      if (typeof found !== 'object' && whole.result === 'wrong') wrongTogether ??= whole.script;
      if (found !== 'cannot share') return verdictOn(rule, found, 'passed');
      canShare = false;
    }
    return verdictOn(rule, await firstFailure(sample, runner), 'sampled');
  }

  async function verdictOn(
    rule: Rule,
    trial: Trial | undefined,
    ok: 'passed' | 'sampled',
  ): Promise<Verdict> {
    if (!trial) return { kind: ok };
    if (trial.result === 'cut off') return { kind: 'undecided' };
    // Shortening can free a short script from a rule that failed; on a long one it is wasted.
    if (trial.result === 'wrong' && (trial.script.length <= SHORT_SCRIPT || !isBlocked(trial))) {
      trial = await shorten(trial, runner, (script) => isAbout(rule, script));
    }
    if (isBlocked(trial)) return { kind: 'blocked' };
    failed.push(rule);
    return { kind: 'failed', failure: { ...trial, wentSilent: await wentSilent(trial, runner) } };
  }

  for (const rule of rules) yield [rule, await decide(rule)];
}

async function firstFailure(cases: Script[], runner: Runner): Promise<Trial | undefined> {
  for (const script of cases) {
    const trial = await runner.patiently(script);
    if (trial.result !== 'right') return trial;
  }
  return undefined;
}

/** The case that holds the first report to differ, if there is one. */
function suspectIn(cases: Script[], whole: Trial, runner: Runner): Script[] {
  const at = firstDifference(whole);
  return cases.flatMap((script) => runner.answersTo(script).map(() => script)).slice(at, at + 1);
}

/** Looks for a case that fails by itself. Gives up if even a few cases cannot share a start. */
async function searchParts(
  cases: Script[],
  runner: Runner,
): Promise<Trial | 'cannot share' | undefined> {
  if (cases.length <= PARTS) return firstFailure(cases, runner);
  const size = Math.ceil(cases.length / PARTS);
  for (let start = 0; start < cases.length; start += size) {
    const part = cases.slice(start, start + size);
    const passes = async () => (await runner.once(part.flat())).result === 'right';
    if (await passes()) continue;
    const found = await searchParts(part, runner);
    if (found) return found;
    const areShort = part.every((script) => script.length <= SHORT_SCRIPT);
    if (areShort && !(await passes())) return 'cannot share';
  }
  return undefined;
}

/** A program that has only missed a report still answers when it is asked for one more. */
async function wentSilent({ script, expected, got, run }: Trial, runner: Runner) {
  if (lingers(run) || got.length >= expected.length) return false;
  const longer = await runner.patiently([...script, ...easyScript(runner.style)]);
  return longer.got.length <= got.length;
}

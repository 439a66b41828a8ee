// Decides whether each rule passes, fails or is skipped.
import { LONGEST_ORDINARY_CASE, type Rule } from '../cases/cases.js';
import type { Script } from '../cases/script.js';
import type { FailedTrial, Trial } from '../reports/trial.js';
import type { Runner } from './runner.js';
import { findFailingCase, runEach, type Batching, type Finding } from './search.js';
import { shorten } from './shorten.js';

/**
 * - `passed` (printed as `ok`): every case was right.
 * - `sampled` (`ok`): only a sample could be run, and that was right.
 * - `blocked` (`skip`): the failing script also uses a rule that has failed, which may be the
 *   cause.
 * - `inconclusive` (`skip`): a script timed out or printed too much, and no hang was proved.
 */
type Verdict =
  | { readonly kind: 'passed' | 'sampled' | 'blocked' | 'inconclusive' }
  | { readonly kind: 'failed'; readonly failure: FailedTrial };

export const isOk = ({ kind }: Verdict) => kind === 'passed' || kind === 'sampled';

/** Judges the rules in order, and yields each with its verdict as soon as that is decided. */
export async function* judgeRules(rules: Rule[], runner: Runner): AsyncGenerator<[Rule, Verdict]> {
  const failed: Rule[] = [];
  let batching: Batching = { isPossible: true };
  // Once a program has shown this bug, the scripts that expect no report would only show it again.
  let reportsWithNoRobot = false;

  for (const rule of rules) {
    const isLastChance = rule === rules.at(-1) && failed.length === 0;
    const ruleToSearch = isLastChance ? withUnexplainedBatch(rule, batching) : rule;
    const searched = await findFailingCase(ruleToSearch, batching, runner);
    batching = searched.batching;

    let verdict = await decideVerdict(rule, searched.finding, failed, runner);
    // Where batching is not possible, `findFailingCase` has run those scripts already.
    const hasUntriedScripts = batching.isPossible;
    if (verdict.kind === 'blocked' && hasUntriedScripts && !reportsWithNoRobot) {
      verdict = await retryBlockedRule(rule, failed, runner);
    }
    if (verdict.kind === 'failed') {
      failed.push(rule);
      reportsWithNoRobot ||= verdict.failure.expected.length === 0;
    }
    yield [rule, verdict];
  }
}

/**
 * Returns the rule with one more case in front, if an earlier rule's cases failed when joined into
 * one script but passed one by one. That failure belongs to no one rule, so the last rule reports
 * it.
 */
function withUnexplainedBatch(rule: Rule, { unexplainedBatch }: Batching): Rule {
  return unexplainedBatch ? { ...rule, cases: [unexplainedBatch, ...rule.cases] } : rule;
}

/**
 * Runs the scripts that expect no report, for a rule that would be skipped because of an earlier
 * failure. Returns `failed` or `blocked`, never `passed`. A program that crashes at a command
 * before PLACE fails all the ordinary cases, but can fail these only by printing a report, which is
 * a second bug.
 */
async function retryBlockedRule(
  rule: Rule,
  failed: readonly Rule[],
  runner: Runner,
): Promise<Verdict> {
  for (const script of rule.casesExpectingNoReport ?? []) {
    // Use a short timeout: with no output, the rule stays skipped anyway.
    if ((await runner.runWithShortTimeout(script)).result === 'right') continue;
    const verdict = await decideVerdict(rule, await runEach([script], runner), failed, runner);
    if (verdict.kind === 'passed') continue;
    return verdict.kind === 'failed' ? verdict : { kind: 'blocked' };
  }
  return { kind: 'blocked' };
}

/**
 * Turns the result of searching a rule's cases into its verdict. A failing script is shortened. The
 * verdict is then `failed`, or `blocked` if one of the rules that have already `failed` may be the
 * cause.
 */
async function decideVerdict(
  rule: Rule,
  finding: Finding,
  failed: readonly Rule[],
  runner: Runner,
): Promise<Verdict> {
  if (finding.kind !== 'found') return finding;
  const { trial } = finding;
  if (trial.result === 'inconclusive') return { kind: 'inconclusive' };

  const uses = (script: Script, { isUsedBy }: Rule) =>
    isUsedBy?.(runner.interpret(script)) ?? false;
  const usesFailedRule = ({ script }: Trial) => failed.some((earlier) => uses(script, earlier));

  // Shortening may remove the commands of the failed rule. That is not worth trying on a long
  // script.
  const isLong = trial.script.length > LONGEST_ORDINARY_CASE;
  if (usesFailedRule(trial) && isLong) return { kind: 'blocked' };
  // A hang is not shortened, because each shorter script would be another long wait.
  const shortest =
    trial.result === 'hangs' ? trial : await shorten(trial, runner, (script) => uses(script, rule));
  if (usesFailedRule(shortest) && !(await passesWithoutIgnoredCommands(rule, shortest, runner))) {
    return { kind: 'blocked' };
  }
  return { kind: 'failed', failure: await runner.toFailedTrial(shortest) };
}

/**
 * Runs a failing script without the commands that the rule says must be ignored. Returns true if it
 * is then right, which proves that this rule is broken. Returns false for a rule that ignores no
 * command.
 */
async function passesWithoutIgnoredCommands(
  { mustIgnore }: Rule,
  { script }: Trial,
  runner: Runner,
): Promise<boolean> {
  if (!mustIgnore) return false;
  const kept = runner.interpret(script).filter((step) => !mustIgnore(step));
  const trial = await runner.run({ script: kept.map(({ statement }) => statement.text) });
  return trial.result === 'right';
}

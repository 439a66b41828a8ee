// Decides each rule in turn. A rule is skipped if its script is cut off, or if the script that
// fails it also depends on a rule that has failed already, and the fault may be that rule's.
import { LONGEST_ORDINARY_CASE, type Rule } from '../cases/cases.js';
import type { Script } from '../cases/script.js';
import type { Runner } from './runner.js';
import { search, tryEach, type Finding, type Sharing } from './search.js';
import { shorten } from './shorten.js';
import type { FailedTrial, Trial } from '../reports/trial.js';

export type Verdict =
  | { readonly kind: 'passed' | 'sampled' | 'blocked' | 'inconclusive' }
  | { readonly kind: 'failed'; readonly failure: FailedTrial };

export const isOk = ({ kind }: Verdict) => kind === 'passed' || kind === 'sampled';

export async function* verdicts(rules: Rule[], runner: Runner): AsyncGenerator<[Rule, Verdict]> {
  const failed: Rule[] = [];
  let sharing: Sharing = { isPossible: true };
  // A program that has shown this bug would only show it again in the silent scripts.
  let reportsWithNoRobot = false;

  for (const rule of rules) {
    const isLastChance = rule === rules.at(-1) && failed.length === 0;
    const tried = isLastChance ? withWrongTogether(rule, sharing) : rule;
    const searched = await search(tried, sharing, runner);
    sharing = searched.sharing;

    let verdict = await verdictOn(rule, searched.finding, failed, runner);
    // `search` has given the silent scripts already to a program whose cases cannot share a start.
    const isSilenceUntried = sharing.isPossible;
    if (verdict.kind === 'blocked' && isSilenceUntried && !reportsWithNoRobot) {
      verdict = await verdictOnSilence(rule, failed, runner);
    }
    if (verdict.kind === 'failed') {
      failed.push(rule);
      reportsWithNoRobot ||= verdict.failure.expected.length === 0;
    }
    yield [rule, verdict];
  }
}

/** Cases that pass apart but fail together break no one rule, so the last rule gets them. */
function withWrongTogether(rule: Rule, { wrongTogether }: Sharing): Rule {
  return wrongTogether ? { ...rule, cases: [wrongTogether, ...rule.cases] } : rule;
}

/** A program that dies at a command before PLACE fails every case. A silent script allows for that. */
async function verdictOnSilence(
  rule: Rule,
  failed: readonly Rule[],
  runner: Runner,
): Promise<Verdict> {
  for (const script of rule.noReportScripts ?? []) {
    // Silence can only leave the rule skipped, so it is not worth a whole time-out.
    if ((await runner.runWithShortTimeout(script)).result === 'right') continue;
    const verdict = await verdictOn(rule, await tryEach([script], runner), failed, runner);
    if (verdict.kind === 'passed') continue;
    return verdict.kind === 'failed' ? verdict : { kind: 'blocked' };
  }
  return { kind: 'blocked' };
}

async function verdictOn(
  rule: Rule,
  finding: Finding,
  failed: readonly Rule[],
  runner: Runner,
): Promise<Verdict> {
  if (finding.kind !== 'found') return finding;
  const { trial } = finding;
  if (trial.result === 'inconclusive') return { kind: 'inconclusive' };

  const isAbout = ({ isUsedBy }: Rule, script: Script) =>
    isUsedBy?.(runner.interpret(script)) ?? false;
  const isBlocked = ({ script }: Trial) => failed.some((earlier) => isAbout(earlier, script));

  // Shortening can free a short script from a rule that failed; on a long one it is wasted.
  if (isBlocked(trial) && trial.script.length > LONGEST_ORDINARY_CASE) return { kind: 'blocked' };
  // A hang is left as it is, because each shorter script would be another long wait.
  const shortest =
    trial.result === 'hangs'
      ? trial
      : await shorten(trial, runner, (script) => isAbout(rule, script));
  if (isBlocked(shortest) && !(await isOwnFault(rule, shortest, runner)))
    return { kind: 'blocked' };
  return { kind: 'failed', failure: await runner.toFailedTrial(shortest) };
}

/** Whether the failing script comes out right without the commands that should have been ignored. */
async function isOwnFault(
  { mustIgnore }: Rule,
  { script }: Trial,
  runner: Runner,
): Promise<boolean> {
  if (!mustIgnore) return false;
  const kept = runner.interpret(script).filter((step) => !mustIgnore(step));
  const trial = await runner.runWithAllRetries(kept.map(({ statement }) => statement.text));
  return trial.result === 'right';
}

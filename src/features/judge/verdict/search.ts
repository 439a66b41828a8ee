// Looks for a case of a rule that fails by itself, in as few starts as can be: the cases share one
// start, as one long script, and are taken apart only if that fails.
import type { Rule } from '../cases/cases.js';
import { SHORT_SCRIPT_LENGTH, type Script } from '../cases/script.js';
import type { Runner } from './runner.js';
import { firstDifference, type Trial } from '../reports/trial.js';

const PARTS = 8;

type FoundCase = { readonly kind: 'found'; readonly trial: Trial };
type Passed = { readonly kind: 'passed' };
type CannotShare = { readonly kind: 'cannot share' };
export type Finding = FoundCase | Passed | { readonly kind: 'sampled' };

/** What the rules so far have shown of cases that share a start. */
export interface Sharing {
  readonly isPossible: boolean;
  /** The first shared script that was wrong, though none of its cases was found to be. */
  readonly wrongTogether?: Script;
}

export async function search(
  { cases, sample, noReportScripts = [] }: Rule,
  sharing: Sharing,
  runner: Runner,
): Promise<{ finding: Finding; sharing: Sharing }> {
  if (!sample) {
    const scripts = sharing.isPossible ? cases : [...noReportScripts, ...cases];
    return { finding: await tryEach(scripts, runner), sharing };
  }
  if (!sharing.isPossible) return { finding: await trySample(sample, runner), sharing };

  const whole = await runner.runWithOutputRetry(cases.flat());
  if (whole.result === 'right') return { finding: { kind: 'passed' }, sharing };

  const suspect = await tryEach(suspectIn(cases, whole, runner), runner);
  const apart = suspect.kind === 'found' ? suspect : await tryInParts(cases, runner);
  if (apart.kind === 'found') return { finding: apart, sharing };

  const wrongScript = whole.result === 'wrong' ? whole.script : undefined;
  const wrongTogether = sharing.wrongTogether ?? wrongScript;
  const isPossible = apart.kind === 'passed';
  const finding = isPossible ? apart : await trySample(sample, runner);
  return { finding, sharing: { isPossible, wrongTogether } };
}

export async function tryEach(cases: Script[], runner: Runner): Promise<FoundCase | Passed> {
  for (const script of cases) {
    const trial = await runner.runWithAllRetries(script);
    if (trial.result !== 'right') return { kind: 'found', trial };
  }
  return { kind: 'passed' };
}

async function trySample(sample: Script[], runner: Runner): Promise<Finding> {
  const finding = await tryEach(sample, runner);
  return finding.kind === 'passed' ? { kind: 'sampled' } : finding;
}

/** The case that holds the first report to differ, if there is one. */
function suspectIn(cases: Script[], whole: Trial, runner: Runner): Script[] {
  const caseOfEachReport = cases.flatMap((script) =>
    runner.expectedReports(script).map(() => script),
  );
  const suspect = caseOfEachReport[firstDifference(whole)];
  return suspect ? [suspect] : [];
}

/** Gives up when a few short cases pass one by one, and still fail together. */
async function tryInParts(
  cases: Script[],
  runner: Runner,
): Promise<FoundCase | Passed | CannotShare> {
  if (cases.length <= PARTS) return tryEach(cases, runner);
  const passTogether = async (part: Script[]) =>
    (await runner.runWithOutputRetry(part.flat())).result === 'right';

  const size = Math.ceil(cases.length / PARTS);
  for (let start = 0; start < cases.length; start += size) {
    const part = cases.slice(start, start + size);
    if (await passTogether(part)) continue;
    const apart = await tryInParts(part, runner);
    if (apart.kind !== 'passed') return apart;
    const areShort = part.every((script) => script.length <= SHORT_SCRIPT_LENGTH);
    // The part is run again, because a slow machine may have failed it the first time.
    if (areShort && !(await passTogether(part))) return { kind: 'cannot share' };
  }
  return { kind: 'passed' };
}

// Searches a rule's cases for one that fails by itself. Starting a program is slow, so the cases
// are first joined into one long script, a batch, and are run separately only if the batch fails.
import type { Rule } from '../cases/cases.js';
import { SHORT_SCRIPT_LENGTH, type Script } from '../cases/script.js';
import { firstDifference, type Trial } from '../reports/trial.js';
import type { Runner } from './runner.js';

/** How many smaller batches a failing batch is split into. */
const PARTS = 8;

/** A case that was run by itself, and was wrong, hung or was inconclusive. */
type FoundCase = { readonly kind: 'found'; readonly trial: Trial };
type Passed = { readonly kind: 'passed' };
/** Only the rule's sample was run, and that passed. */
type Sampled = { readonly kind: 'sampled' };
/** Short cases pass one by one but fail when joined, as in a program that takes only one PLACE. */
type CannotBatch = { readonly kind: 'cannot batch' };

export type Finding = FoundCase | Passed | Sampled;

/** What the rules so far have shown about joining cases into one script. */
export interface Batching {
  readonly isPossible: boolean;
  /** The first batch that was wrong although no case in it was found to be wrong by itself. */
  readonly unexplainedBatch?: Script;
}

interface SearchResult {
  readonly finding: Finding;
  /** To be passed to the search of the next rule. */
  readonly batching: Batching;
}

/**
 * Runs a rule's cases, and returns the first that fails by itself, if any. A rule with no sample
 * has each case run separately. Any other has all its cases joined into one script or, if the
 * program cannot take that, only its sample run.
 */
export async function findFailingCase(
  { cases, sample, casesExpectingNoReport = [] }: Rule,
  batching: Batching,
  runner: Runner,
): Promise<SearchResult> {
  if (!sample) {
    const scripts = batching.isPossible ? cases : [...casesExpectingNoReport, ...cases];
    return { finding: await runEach(scripts, runner), batching };
  }
  if (!batching.isPossible) return { finding: await runSample(sample, runner), batching };
  return runAsBatch(cases, sample, batching, runner);
}

/**
 * Runs the cases joined into one script and, if that fails, looks for the case to blame. If none
 * fails by itself, the failed script is recorded in `batching`. If even a few cases fail when
 * joined, batching is turned off, and the sample is run instead.
 */
async function runAsBatch(
  cases: Script[],
  sample: Script[],
  batching: Batching,
  runner: Runner,
): Promise<SearchResult> {
  const batch = await runner.runWithOutputRetry({ script: cases.flat() });
  if (batch.result === 'right') return { finding: { kind: 'passed' }, batching };

  // The likeliest case is the one with the first wrong report. If that passes, all are searched.
  const likeliest = await runEach(caseAtFirstDifference(cases, batch, runner), runner);
  const finding = likeliest.kind === 'found' ? likeliest : await runInParts(cases, runner);
  if (finding.kind === 'found') return { finding, batching };

  const wrongBatch = batch.result === 'wrong' ? batch.script : undefined;
  const unexplainedBatch = batching.unexplainedBatch ?? wrongBatch;
  if (finding.kind === 'passed')
    return { finding, batching: { isPossible: true, unexplainedBatch } };
  const sampled = await runSample(sample, runner);
  return { finding: sampled, batching: { isPossible: false, unexplainedBatch } };
}

/** Runs each case by itself, and stops at the first that is not right. */
export async function runEach(cases: Script[], runner: Runner): Promise<FoundCase | Passed> {
  for (const script of cases) {
    const trial = await runner.run({ script });
    if (trial.result !== 'right') return { kind: 'found', trial };
  }
  return { kind: 'passed' };
}

/**
 * Runs each case of a rule's sample by itself. Returns the first that is not right, or `sampled`.
 */
async function runSample(sample: Script[], runner: Runner): Promise<FoundCase | Sampled> {
  const finding = await runEach(sample, runner);
  return finding.kind === 'passed' ? { kind: 'sampled' } : finding;
}

/**
 * Returns the case whose report was the first to be wrong or missing in `batch`, the trial of all
 * the cases joined. The result is a list of one, or an empty list if no report differed.
 */
function caseAtFirstDifference(cases: Script[], batch: Trial, runner: Runner): Script[] {
  const caseOfEachReport = cases.flatMap((each) => runner.expectedReports(each).map(() => each));
  const script = caseOfEachReport[firstDifference(batch)];
  return script ? [script] : [];
}

/**
 * Looks for a case that fails by itself: splits the cases into eight groups, runs each group as one
 * script, and splits again any that fails. Returns `cannot batch` as soon as a group of short cases
 * passes when split, and still fails when joined. Eight cases or fewer are run one by one.
 */
async function runInParts(
  cases: Script[],
  runner: Runner,
): Promise<FoundCase | Passed | CannotBatch> {
  if (cases.length <= PARTS) return runEach(cases, runner);
  const passTogether = async (part: Script[]) =>
    (await runner.runWithOutputRetry({ script: part.flat() })).result === 'right';

  const size = Math.ceil(cases.length / PARTS);
  for (let start = 0; start < cases.length; start += size) {
    const part = cases.slice(start, start + size);
    if (await passTogether(part)) continue;
    const finding = await runInParts(part, runner);
    if (finding.kind !== 'passed') return finding;
    const areShort = part.every((script) => script.length <= SHORT_SCRIPT_LENGTH);
    // The part is run again, because a slow machine may have failed it the first time.
    if (areShort && !(await passTogether(part))) return { kind: 'cannot batch' };
  }
  return { kind: 'passed' };
}

// Decides whether a program passes one of the user's own files, and finds the first REPORT at
// which it does not.
import { wasStopped } from '../process/launch.js';
import { findPositions, MAX_POSITIONS } from '../reports/positions.js';
import { firstDifference, type Trial, type TrialInput } from '../reports/trial.js';
import type { Runner } from '../verdict/runner.js';
import { expectedBefore, type Expectations, type ExpectedReport } from './expectations.js';
import type { SentLine } from './sent-lines.js';

/** `report` is the first that differs, if there is one. */
export interface FileFailure {
  readonly kind: 'failed';
  readonly trial: Trial;
  readonly report?: ExpectedReport;
}

type FileVerdict = { readonly kind: 'passed' | 'inconclusive' } | FileFailure;

export async function judgeLines(
  lines: readonly SentLine[],
  { expected, reports }: Expectations,
  runner: Runner,
): Promise<FileVerdict> {
  const script = lines.map(({ text }) => text);
  const fileLineEnds = lines.map(({ end }) => end);
  const trial = await runner.run({ script, expected, fileLineEnds, isUserFile: true });
  if (trial.result === 'inconclusive') return { kind: 'inconclusive' };
  if (trial.result !== 'right') {
    // Reports past this limit were not looked for.
    if (findPositions(trial.run.stdout).length === MAX_POSITIONS) return { kind: 'inconclusive' };
    const wrong = reports.filter(expectsPosition)[firstDifference(trial)];
    const earlier = reports.filter(({ index }) => !wrong || index < wrong.index);
    const extra = await findExtraReport(trial, earlier, runner);
    return { kind: 'failed', trial, report: extra?.report ?? wrong };
  }

  const showsExtra = trial.got.length > expected.length;
  // A program that was stopped at its last expected report may have had another to come.
  const mayHaveExtra = showsExtra || trial.run.ending === 'printed enough';
  const extra = mayHaveExtra ? await findExtraReport(trial, reports, runner) : undefined;
  if (extra) return showsExtra ? { ...extra, trial } : extra;

  const length = linesToSurvive(trial, reports, runner);
  if (length === undefined) return { kind: 'passed' };
  return checkStillResponds(firstLines(trial, length, expected), runner);
}

const expectsPosition = ({ expected }: ExpectedReport) => expected?.position !== undefined;

/**
 * Takes a trial whose reports were right, and returns how many of its lines must be run again to rule
 * out a crash or a hang. Returns undefined if there is no sign of either.
 */
function linesToSurvive({ script, run }: Trial, reports: ExpectedReport[], { profile }: Runner) {
  const lastExpected = reports.findLast(expectsPosition);
  if (lastExpected) {
    const endedBadly = wasStopped(run) ? !profile.neverExits : run.ending !== 0;
    return endedBadly && lastExpected.index < script.length - 1 ? script.length : undefined;
  }
  if (run.ending !== 0) return script.length;
  // A program may choose to leave after the last REPORT, or at a closing blank line.
  return (reports.at(-1)?.index ?? script.findLastIndex((line) => line.trim())) + 1;
}

/** Adds a PLACE and a REPORT, and fails a program that gives no report for them. */
async function checkStillResponds(input: TrialInput, runner: Runner): Promise<FileVerdict> {
  const trial = await runner.runWithSmokeTest(input);
  if (trial.got.length > input.expected.length) return { kind: 'passed' };
  return trial.result === 'inconclusive' ? { kind: 'inconclusive' } : { kind: 'failed', trial };
}

/**
 * Finds the first of `reports` that should bring nothing but brings a report, by a binary search on
 * prefixes of the file. `fileTrial`, the trial of the whole file, does not show which that is, or
 * whether there is one: a correct program may list its reports again as it ends.
 */
async function findExtraReport(fileTrial: Trial, reports: ExpectedReport[], runner: Runner) {
  let found: FileFailure | undefined;
  let suspects = reports.filter((report) => !expectsPosition(report));
  while (suspects.length > 0) {
    const middle = suspects.length >> 1;
    const report = suspects[middle] as ExpectedReport;
    const prefix = firstLines(fileTrial, report.index + 1, expectedBefore(report, reports));
    const trial = await runForExtraReport(prefix, fileTrial, runner);
    if (trial) found = { kind: 'failed', trial, report };
    suspects = trial ? suspects.slice(0, middle) : suspects.slice(middle + 1);
  }
  return found;
}

/**
 * Runs a prefix of the file, and then a PLACE and a REPORT that mark where it ends. Returns that
 * trial if a report too many comes before the marker's. If `fileTrial` has a report at that place, it
 * must be the same one.
 */
async function runForExtraReport(prefix: TrialInput, fileTrial: Trial, runner: Runner) {
  const count = prefix.expected.length;
  const suspected = fileTrial.got[count];
  const usual = runner.profile.smokeTestPosition;
  // The smoke test's robot never faces south.
  const marker = suspected === usual ? usual.replace(/[A-Z]+/, 'SOUTH') : usual;
  const trial = await runner.runWithSmokeTest(prefix, marker);
  const next = trial.got[count];
  const isExtra = suspected ? next === suspected : next !== undefined && next !== marker;
  return isExtra ? trial : undefined;
}

/** Returns the first `length` lines of a file's script, with the reports that they should bring. */
function firstLines(input: TrialInput, length: number, expected: string[]): TrialInput {
  const script = input.script.slice(0, length);
  return { ...input, script, expected, fileLineEnds: input.fileLineEnds?.slice(0, length) };
}

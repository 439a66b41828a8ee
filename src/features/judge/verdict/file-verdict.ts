// Decides whether a program passes one of the user's own files.
import type { Script } from '../cases/script.js';
import type { TestFile } from '../cases/test-file.js';
import { findPositions, MAX_POSITIONS } from '../reports/positions.js';
import { firstDifference, type FailedTrial, type Trial } from '../reports/trial.js';
import type { Runner } from './runner.js';

/** `line` is the file's line with the first REPORT that differs, if there is one. */
type FileVerdict =
  | { readonly kind: 'passed' | 'inconclusive' }
  | { readonly kind: 'failed'; readonly failure: FailedTrial; readonly line?: number };

export async function judgeFile(file: TestFile, runner: Runner): Promise<FileVerdict> {
  let trial = await runWhole(file.script, runner);
  // A program that has died prints no report either, so it must show that it still answers.
  if (trial.result === 'right' && trial.expected.length === 0) {
    trial = await runWhole([...file.script, ...runner.smokeTest], runner);
  }
  if (trial.result === 'right') return { kind: 'passed' };

  // Reports past this limit were not looked for.
  const hasTooManyPositions = findPositions(trial.run.stdout).length === MAX_POSITIONS;
  if (trial.result === 'inconclusive' || hasTooManyPositions) return { kind: 'inconclusive' };

  const index = (await findExtraReport(trial, runner)) ?? findWrongReport(trial, runner);
  const line = index === undefined ? undefined : file.lineNumbers[index];
  return { kind: 'failed', failure: await runner.toFailedTrial(trial), line };
}

/** Returns a trial of the whole script, also where the runner proved a failure with a prefix. */
async function runWhole(script: Script, runner: Runner): Promise<Trial> {
  const trial = await runner.runWithAllRetries(script);
  if (trial.script === script || trial.result === 'inconclusive') return trial;
  const whole = await runner.runWithOutputRetry(script);
  return whole.result === 'inconclusive' ? { ...whole, result: trial.result } : whole;
}

/**
 * Returns the script's index of the first REPORT that is answered although no robot is on the
 * table. The output does not show which one that is, so the script is run up to each in turn.
 */
async function findExtraReport({ script, expected, got }: Trial, runner: Runner) {
  if (got.length <= expected.length) return undefined;
  for (const { statement, outcome, line } of runner.interpret(script)) {
    if (statement.text !== 'REPORT' || outcome.kind === 'printed') continue;
    const prefix = await runner.runWithAllRetries([...script.slice(0, line), ...runner.smokeTest]);
    if (prefix.got.length > prefix.expected.length) return line - 1;
  }
  return undefined;
}

/** Returns the script's index of the first REPORT whose answer is wrong or missing. */
function findWrongReport(trial: Trial, runner: Runner): number | undefined {
  const answered = runner
    .interpret(trial.script)
    .filter(({ outcome }) => outcome.kind === 'printed');
  const step = answered[firstDifference(trial)];
  return step && step.line - 1;
}

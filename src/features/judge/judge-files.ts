// --judge with files: the user's own command files take the place of the rules.
import { FAILED, TROUBLE } from '../../cli/errors.js';
import type { Output } from '../../cli/output.js';
import { isReport } from './cases/script.js';
import {
  expectationsOf,
  expectedBefore,
  firstLineUnlikeInterpreter,
  positionsOf,
} from './files/expectations.js';
import type { Expectations } from './files/expectations.js';
import { judgeLines, type FileFailure } from './files/file-verdict.js';
import { hintOnAnswers, hintOnTidying, noteOnStray } from './files/hints.js';
import type { TestFile } from './files/test-file.js';
import { describeFailure, MAX_SCRIPT_LINES, RAN_OUT } from './messages/messages.js';
import type { Run } from './process/launch.js';
import type { FailedTrial } from './reports/trial.js';
import { runBaseline } from './verdict/baseline.js';
import type { Runner } from './verdict/runner.js';

/**
 * Judges each file, and yields the text to print as it becomes known: each file's result, and the
 * count. It also sets the exit status on `output`. There is no `runner` if no file has a command
 * or an answer.
 */
export async function* judgeByFiles(files: TestFile[], output: Output, runner?: Runner) {
  let passed = 0;
  let failed = 0;
  let baseline: Run | undefined;
  for (const file of files) {
    if (!runner || !isTest(file)) {
      yield `skip ${file.name}: it has no REPORT\n`;
      continue;
    }
    const expectations = expectationsOf(file, runner);
    const verdict = await judgeLines(file.lines, expectations, runner);
    const note = noteOnStray(file);
    if (verdict.kind === 'failed') {
      failed++;
      output.fail(FAILED);
      baseline ??= await runBaseline(runner);
      const { trial, report } = verdict;
      const failure = cutIfLong(await runner.toFailedTrial(trial), verdict, expectations);
      const place = report ? `${file.name}:${report.interpreted.line}` : file.name;
      yield `FAIL ${place}\n${describeFailure(failure, runner.profile, baseline)}`;
      const hint =
        hintOnAnswers(trial, expectations, file) ?? (await hintOnTidying(file, failure, runner));
      if (hint) yield `  ${hint}\n`;
      if (note) yield note;
    } else if (verdict.kind === 'passed') {
      passed++;
      yield `ok ${file.name}${file.isRewritten ? ' (rewritten)' : ''}\n`;
      if (note && file.answers.length === 0) yield note;
      const line = firstLineUnlikeInterpreter(expectations);
      if (line)
        yield `note the answers in ${file.name} differ from toy-robot's, first on line ${line}\n`;
    } else {
      yield `skip ${file.name}: ${RAN_OUT}\n`;
    }
  }
  yield `${passed} passed, ${failed} failed\n`;
  if (passed + failed === 0) output.fail(TROUBLE, 'no file could be judged');
}

/** Whether a file has a REPORT or an answer. `PLACE 1` with `Output: nothing` tests for a crash. */
function isTest({ lines, answers }: TestFile): boolean {
  return answers.length > 0 || lines.some(({ command = '' }) => isReport(command));
}

/** Cuts a script that is too long to show whole, and its reports, after the REPORT that differs. */
function cutIfLong(
  failure: FailedTrial,
  { report }: FileFailure,
  { reports }: Expectations,
): FailedTrial {
  const { script, got } = failure;
  if (!report || script.length <= MAX_SCRIPT_LINES) return failure;
  const before = expectedBefore(report, reports);
  return {
    ...failure,
    script: script.slice(0, report.index + 1),
    expected: [...before, ...positionsOf([report.expected])],
    got: got.slice(0, before.length + 1),
    uncutLength: script.length,
  };
}

// --judge without files: the program is tested against the rules of the exercise.
import { FAILED, TROUBLE } from '../../cli/errors.js';
import type { Output } from '../../cli/output.js';
import { rulesFor } from './cases/cases.js';
import { cannotJudge, describeFailure, RAN_OUT } from './messages/messages.js';
import type { Run } from './process/launch.js';
import { suggestAlternativeSettings } from './verdict/alternative-settings.js';
import { runBaseline } from './verdict/baseline.js';
import { notes } from './verdict/notes.js';
import type { Runner } from './verdict/runner.js';
import { isOk, judgeRules } from './verdict/verdicts.js';

const RESULT_LINES = {
  passed: (rule: string) => `ok ${rule}\n`,
  sampled: (rule: string) => `ok ${rule} (only a sample)\n`,
  blocked: (rule: string) => `skip ${rule}: fix the failure above first\n`,
  inconclusive: (rule: string) => `skip ${rule}: ${RAN_OUT}\n`,
};

/**
 * Judges every rule, and yields the text to print as it becomes known: each rule's result, any
 * notes, the count, and perhaps a hint about other settings. It also sets the exit status on
 * `output`.
 */
export async function* judgeByRules(command: string, output: Output, runner: Runner) {
  let passed = 0;
  const failures = [];
  let baseline: Run | undefined;
  for await (const [{ name }, verdict] of judgeRules(rulesFor(runner.settings), runner)) {
    if (verdict.kind === 'failed') {
      failures.push(verdict.failure);
      output.fail(FAILED);
      baseline ??= await runBaseline(runner);
      yield `FAIL ${name}\n${describeFailure(verdict.failure, runner.profile, baseline)}`;
    } else {
      if (isOk(verdict)) passed++;
      yield RESULT_LINES[verdict.kind](name);
    }
  }
  if (passed > 0 && failures.length === 0) yield* notes(runner);
  yield `${passed} passed, ${failures.length} failed\n`;
  if (passed + failures.length === 0) {
    output.fail(TROUBLE, cannotJudge(command, 'every script ran out of time or printed too much'));
  }
  const lastLine = failures.length > 0 && (await suggestAlternativeSettings(failures, runner));
  if (lastLine) yield `${lastLine}\n`;
}

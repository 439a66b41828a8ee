// --judge with files: the user's own command files take the place of the rules.
import { FAILED, TROUBLE } from '../../cli/errors.js';
import type { Output } from '../../cli/output.js';
import type { TestFile } from './cases/test-file.js';
import { describeFailure, RAN_OUT } from './messages/messages.js';
import type { Run } from './process/launch.js';
import { runBaseline } from './verdict/baseline.js';
import { judgeFile } from './verdict/file-verdict.js';
import type { Runner } from './verdict/runner.js';

/**
 * Judges each file, and yields the text to print as it becomes known: each file's result, and the
 * count. It also sets the exit status on `output`. There is no `runner` if no file has a command.
 */
export async function* judgeByFiles(files: TestFile[], output: Output, runner?: Runner) {
  let passed = 0;
  let failed = 0;
  let baseline: Run | undefined;
  for (const file of files) {
    if (file.checkFailure) {
      failed++;
      output.fail(FAILED);
      yield file.checkFailure;
      continue;
    }
    if (!runner || !file.script.includes('REPORT')) {
      yield `skip ${file.name}: it has no REPORT\n`;
      continue;
    }
    const verdict = await judgeFile(file, runner);
    if (verdict.kind === 'failed') {
      failed++;
      output.fail(FAILED);
      baseline ??= await runBaseline(runner);
      const place = verdict.line ? `${file.name}:${verdict.line}` : file.name;
      yield `FAIL ${place}\n${describeFailure(verdict.failure, runner.profile, baseline)}`;
    } else if (verdict.kind === 'passed') {
      passed++;
      yield `ok ${file.name}\n`;
    } else {
      yield `skip ${file.name}: ${RAN_OUT}\n`;
    }
  }
  yield `${passed} passed, ${failed} failed\n`;
  if (passed + failed === 0) output.fail(TROUBLE, 'no file could be judged');
}

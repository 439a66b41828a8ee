// --check: runs each input as a test of its own `Output:` lines.
import { Comparison, type Failure } from './comparison.js';
import { FAILED, raiseStatus, StrictStop } from './errors.js';
import { nameOf } from './input.js';
import { flush, toStdout } from './output.js';
import { together, type Watcher } from './run.js';
import { runFile, watcherFor, type Session } from './session.js';

export async function check(paths: string[], session: Session): Promise<void> {
  let passed = 0;
  let failed = 0;
  const record = (name: string, failure?: Failure) => {
    if (!failure) {
      passed++;
      toStdout(`ok ${name}\n`);
      return;
    }
    failed++;
    raiseStatus(FAILED);
    toStdout(`FAIL ${name}${failure.line ? `:${failure.line}` : ''}: ${failure.reason}\n`);
  };

  for (const path of paths) {
    try {
      record(nameOf(path), await failureOf(path, session));
    } catch (error) {
      if (!(error instanceof StrictStop)) throw error;
      record(nameOf(path), { line: error.line, reason: 'stopped at a mistake' });
      break;
    }
    await flush();
  }
  toStdout(`${passed} passed, ${failed} failed\n`);
  await flush();
}

async function failureOf(path: string, session: Session) {
  const comparison = new Comparison();
  const expectations: Watcher = {
    see({ statement }, line) {
      if (statement.kind === 'expectation')
        comparison.add({ side: 'expected', text: statement.text, line });
    },
  };
  const watcher = watcherFor(session, nameOf(path), (output, line) => {
    for (const text of output.split('\n')) comparison.add({ side: 'printed', text, line });
  });
  const cause = await runFile(path, session.language, together([expectations, watcher]));
  return cause ? { reason: cause } : comparison.failure();
}

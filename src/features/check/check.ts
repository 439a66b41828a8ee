// --check: runs each input as a test of its own `Output:` lines.
import { FAILED, StrictStop } from '../../cli/errors.js';
import { nameOf, STDIN } from '../../cli/input.js';
import { runFile, type Session, type Watcher } from '../../cli/run.js';
import { together, watcherFor, type Print } from '../../cli/watchers.js';
import { Comparison, Overflow, type Failure } from './comparison.js';

interface Exit {
  readonly word: string;
  readonly line: number;
}

const AWAITING =
  'Waiting for input to check: type commands and Output: lines, then Ctrl-D or EXIT.\n';

export async function check<State>(session: Session<State>, paths: string[]): Promise<void> {
  const { output, streams } = session;
  let passed = 0;
  let failed = 0;
  const record = (name: string, failure?: Failure) => {
    if (!failure) {
      passed++;
      output.print(`ok ${name}\n`);
      return;
    }
    failed++;
    output.fail(FAILED);
    output.print(`FAIL ${name}${failure.line ? `:${failure.line}` : ''}: ${failure.reason}\n`);
  };

  for (const path of paths) {
    if (path === STDIN && streams.stdin.isTTY) output.warn(AWAITING);
    await output.flush();
    try {
      record(nameOf(path), await failureOf(session, path));
    } catch (error) {
      if (!(error instanceof StrictStop)) throw error;
      record(nameOf(path), { line: error.line, reason: 'stopped at a mistake' });
      break;
    }
  }
  output.print(`${passed} passed, ${failed} failed\n`);
  await output.flush();
}

async function failureOf<State>(session: Session<State>, path: string) {
  const comparison = new Comparison();
  let exit: Exit | undefined;
  const expectations: Watcher = {
    see({ statement: { text, meaning }, outcome, line }) {
      if (outcome.kind === 'expectation') comparison.add({ side: 'expected', text, line });
      if (outcome.kind === 'exit' && meaning.kind === 'command') {
        exit = { word: meaning.command.word, line };
      }
    },
  };
  const print: Print = (printed, source) => {
    for (const text of printed.split('\n')) comparison.add({ side: 'printed', text, ...source });
  };
  const watcher = together([expectations, watcherFor(session, nameOf(path), { print })]);
  try {
    const cause = await runFile(session, path, watcher);
    return cause
      ? { reason: cause }
      : (comparison.difference ?? afterExit(comparison.unmatched(), exit));
  } catch (error) {
    if (error instanceof Overflow) return error;
    throw error;
  }
}

/** What is lacking may stand after the EXIT, where nothing is read. */
function afterExit(failure?: Failure, exit?: Exit): Failure | undefined {
  if (!failure || !exit) return failure;
  const reason = `${failure.reason}; reading stopped at the ${exit.word} on line ${exit.line}`;
  return { line: failure.line ?? exit.line, reason };
}

// --check: runs each input as a test of its own `Output:` lines.
import { FAILED, StrictStop } from '../../cli/errors.js';
import { nameOf, STDIN } from '../../cli/input.js';
import { runFile, type Session, type Watcher } from '../../cli/run.js';
import { together, watcherFor, type Print } from '../../cli/watchers.js';
import { Answers, Overflow } from './answers.js';
import type { Comparison, CheckFailure } from './comparison.js';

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
  const fail = (path: string, { line, reason }: CheckFailure) => {
    failed++;
    output.fail(FAILED);
    output.print(`FAIL ${nameOf(path)}${line ? `:${line}` : ''}: ${reason}\n`);
  };

  for (const path of paths) {
    if (path === STDIN && streams.stdin.isTTY) output.warn(AWAITING);
    await output.flush();
    try {
      const failure = await checkInput(session, path);
      if (failure) fail(path, failure);
      else {
        passed++;
        output.print(`ok ${nameOf(path)}\n`);
      }
    } catch (error) {
      if (!(error instanceof StrictStop)) throw error;
      fail(path, { line: error.line, reason: 'stopped at a mistake' });
      break;
    }
  }
  output.print(`${passed} passed, ${failed} failed\n`);
  await output.flush();
}

/** Runs one input, and compares its output with its answers. Returns the failure, if any. */
async function checkInput<State>(
  session: Session<State>,
  path: string,
): Promise<CheckFailure | undefined> {
  const answers = new Answers();
  let exit: Exit | undefined;
  const expectations: Watcher = {
    see({ statement: { text, meaning }, outcome, line }) {
      if (outcome.kind === 'expectation') {
        answers.addExpected({ side: 'expected', text, line }, outcome.comment);
      }
      if (outcome.kind === 'exit' && meaning.kind === 'command') {
        exit = { word: meaning.command.word, line };
      }
    },
  };
  const print: Print = (printed, source) => {
    for (const text of printed.split('\n'))
      answers.addPrinted({ side: 'printed', text, ...source });
  };
  const watcher = together([expectations, watcherFor(session, nameOf(path), { print })]);
  try {
    const cause = await runFile(session, path, watcher);
    if (cause) return { reason: cause };
  } catch (error) {
    if (!(error instanceof Overflow)) throw error;
  }

  const { comparison, uncountedComment } = answers;
  return withRemark(comparison.failure ?? failureAtEnd(comparison, exit), uncountedComment);
}

/** The failure, if any, of an input that has ended with no pair of lines that differ. */
function failureAtEnd(comparison: Comparison, exit?: Exit): CheckFailure | undefined {
  if (!comparison.expectsAnything) return nothingExpected(exit);
  // What is lacking may stand after the EXIT, where nothing is read.
  return withRemark(comparison.unmatched(), exit && stoppedAt(exit));
}

/**
 * Returns the failure of an input with no expected output. It names an EXIT, which may be hiding
 * some.
 */
function nothingExpected(exit?: Exit): CheckFailure {
  const advice = 'write it on a line of its own, such as "Output: 0,1,NORTH" or "Output: nothing"';
  if (!exit) return { reason: `no expected output was found; ${advice}` };
  const reason = `${stoppedAt(exit)}, and no expected output was found; above that line, ${advice}`;
  return { line: exit.line, reason };
}

/** Adds a remark to the end of a failure's reason, if there are both. */
function withRemark(failure?: CheckFailure, remark?: string): CheckFailure | undefined {
  return failure && remark ? { ...failure, reason: `${failure.reason}; ${remark}` } : failure;
}

const stoppedAt = ({ word, line }: Exit) => `reading stopped at the ${word} on line ${line}`;

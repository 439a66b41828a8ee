// --check: runs each input as a test of its own `Output:` lines.
import { FAILED, StrictStop } from '../../cli/errors.js';
import { isTerminal, nameOf } from '../../cli/input.js';
import { runFile, type Session, type Watcher } from '../../cli/run.js';
import { together, watcherFor, type Print } from '../../cli/watchers.js';
import { Answers, Overflow } from './answers.js';
import type { CheckFailure } from './comparison.js';

const AWAITING =
  'Waiting for input to check: type commands and Output: lines, then Ctrl-D or EXIT.\n';

const NO_ANSWERS =
  'no expected output was found; ' +
  'write it on a line of its own, such as "Output: 0,1,NORTH" or "Output: nothing"';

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
    if (isTerminal(path, streams)) output.warn(AWAITING);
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
  let latest = session.world.start;
  const answers = new Answers(() => session.world.robots(latest));
  let whyEnded: string | undefined;
  const expectations: Watcher<State> = {
    see({ statement: { text, meaning }, outcome, line, state }) {
      latest = state;
      if (outcome.kind === 'expectation') answers.addAnswer(text, line, outcome.comment);
      if (outcome.kind === 'exit' && meaning.kind === 'command') {
        whyEnded = `nothing runs after the ${meaning.command.word} on line ${line}`;
      }
    },
  };
  const print: Print = (printed, source) => {
    for (const text of printed.split('\n'))
      answers.addPrinted({ side: 'printed', text, ...source });
  };
  const watcher = together([expectations, watcherFor(session, nameOf(path), { print })]);
  const readsPastExit = !isTerminal(path, session.streams);
  try {
    const cause = await runFile(session, path, { ...watcher, readsPastExit });
    if (cause) return { reason: cause };
  } catch (error) {
    if (!(error instanceof Overflow)) throw error;
  }

  const { comparison, uncountedComment } = answers;
  const atEnd = comparison.expectsAnything
    ? comparison.unmatched(whyEnded)
    : { reason: NO_ANSWERS };
  const failure = comparison.failure ?? atEnd;
  if (!failure || !uncountedComment) return failure;
  return { ...failure, reason: `${failure.reason}; ${uncountedComment}` };
}

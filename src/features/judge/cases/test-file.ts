// Turns one of the user's own command files into the script that the judged program is sent.
import { Unreadable } from '../../../cli/errors.js';
import { nameOf } from '../../../cli/input.js';
import type { Watcher } from '../../../cli/run.js';
import { ROBOT_COMMANDS } from '../../../core/commands.js';
import { INTEGER } from '../../../core/parameters.js';
import type { Statement } from '../../../core/parser.js';
import { withCommas } from '../../../view/text.js';
import type { Script } from './script.js';

const MAX_LINES = 5000;

/**
 * Runs a file on toy-robot as --check does, and shows each step to `observer`. If the file cannot
 * be read, it reports that.
 */
export type FileChecker = (
  path: string,
  observer: Watcher,
) => Promise<
  | { readonly kind: 'passed' | 'no answers' | 'unreadable' }
  | { readonly kind: 'failed'; readonly failLine: string }
>;

export interface TestFile {
  readonly name: string;
  readonly script: Script;
  /** For each line of the script, the number of the file's line that it came from. */
  readonly lineNumbers: readonly number[];
  /** Whether the script has a robot command, and not only statements that cannot be parsed. */
  readonly hasCommand: boolean;
  /** The FAIL line of --check, if the file has answers and they are wrong. */
  readonly checkFailure?: string;
}

/** Returns undefined for a file that cannot be read or is too long, once that has been reported. */
export async function readTestFile(
  path: string,
  checkFile: FileChecker,
): Promise<TestFile | undefined> {
  const script: string[] = [];
  const lineNumbers: number[] = [];
  let hasCommand = false;
  const result = await checkFile(path, {
    see({ statement, line }) {
      const text = textToSend(statement);
      if (text === undefined) return;
      if (script.length === MAX_LINES) {
        throw new Unreadable(`it has more than ${withCommas(MAX_LINES)} lines for --judge to send`);
      }
      script.push(text);
      lineNumbers.push(line);
      hasCommand ||= statement.meaning.kind === 'command';
    },
  });
  if (result.kind === 'unreadable') return undefined;
  const checkFailure = result.kind === 'failed' ? result.failLine : undefined;
  return { name: nameOf(path), script, lineNumbers, hasCommand, checkFailure };
}

/**
 * Returns a robot command as the exercise writes it, and a mistake as it stands, since test data
 * has bad input on purpose. Returns undefined for anything else, such as an answer or HELP.
 */
function textToSend({ text, meaning }: Statement): string | undefined {
  if (meaning.kind === 'mistake') return text;
  if (meaning.kind === 'expectation') return undefined;
  const { word } = meaning.command;
  if (word === 'PLACE') return tidyPlace(text);
  return ROBOT_COMMANDS.some((command) => command.word === word) ? word : undefined;
}

/**
 * Turns `place +1 02 east` into `PLACE 1,2,EAST`. It works from the text, because the parsed
 * command has the repairs of --lenient, which the judged program should make itself.
 */
function tidyPlace(text: string): string {
  const [, ...values] = text.toUpperCase().split(/[\s,]+/);
  const tidy = values.map((value) => (INTEGER.test(value) ? BigInt(value) : value));
  return `PLACE ${tidy.join()}`.trimEnd();
}

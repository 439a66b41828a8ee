// Decides what the judged program is sent for one line of a user's file. As little as possible is
// changed, because a program that passes a tidied file may still fail on the real one.
import { ROBOT_COMMANDS } from '../../../core/commands.js';
import { INTEGER } from '../../../core/parameters.js';
import { withoutComment, type Statement } from '../../../core/parser.js';
import type { WrittenLine } from '../../../reading/lines.js';

export interface SentLine {
  /** The number of the file's line that it came from. */
  readonly number: number;
  readonly text: string;
  /** The file's own line end, which is empty on a last line with none. Undefined for the judge's. */
  readonly end?: string;
  /** The command as the exercise writes it. Undefined for a mistake or a blank line. */
  readonly command?: string;
}

/** These are sent as they are. Few programs know any other, such as a CR alone. */
const USUAL_LINE_ENDS = ['\n', '\r\n', ''];

/** Returns the lines to send for line `number`. `statements` are those on it before any EXIT. */
export function linesToSend(
  line: WrittenLine,
  statements: readonly Statement[],
  number: number,
): SentLine[] {
  const text = line.text.replaceAll('\ufeff', '');
  const end = USUAL_LINE_ENDS.includes(line.end) ? line.end : undefined;
  if (text.trim() === '') return [{ number, text, end }];

  const code = withoutComment(text) === text ? text : withoutComment(text).trimEnd();
  const sendable = statements.filter(isForProgram);
  return sendable.map((statement, i) => {
    const command = statement.meaning.kind === 'command' ? asInExercise(statement.text) : undefined;
    const isBare = sendable.length === 1 && standsAlone(statement, code);
    const isLast = i === sendable.length - 1;
    return {
      number,
      text: isBare ? code : (command ?? statement.text),
      end: end === '' && !isLast ? undefined : end,
      command,
    };
  });
}

/** Whether it is a robot command or a mistake, since test data has bad input on purpose. */
export function isForProgram({ meaning }: Statement): boolean {
  if (meaning.kind !== 'command') return meaning.kind === 'mistake';
  return ROBOT_COMMANDS.some(({ word }) => word === meaning.command.word);
}

/** Whether `code` is the statement and white space. A mistake, as `PLACE 1,2,`, keeps its commas. */
function standsAlone({ text, meaning }: Statement, code: string): boolean {
  const spaced = code.trim().replace(/\s+/g, ' ');
  if (spaced === text) return true;
  return (
    meaning.kind === 'mistake' &&
    spaced.startsWith(text) &&
    /^[ .,]*$/.test(spaced.slice(text.length))
  );
}

/**
 * Turns `place +1 02 east` into `PLACE 1,2,EAST`. It works from the text, because the parsed
 * command has the repairs of --lenient, which the judged program should make itself.
 */
function asInExercise(text: string): string {
  const [word = '', ...values] = text.toUpperCase().split(/[\s,]+/);
  const tidy = values.map((value) => (INTEGER.test(value) ? BigInt(value) : value));
  return `${word} ${tidy.join()}`.trimEnd();
}

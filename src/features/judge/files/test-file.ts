// Reads one of the user's own command files: the lines to send, and the answers written in it.
import { decode } from '../../../cli/encoding.js';
import { Unreadable } from '../../../cli/errors.js';
import { isTerminal, nameOf, readChunks } from '../../../cli/input.js';
import type { Streams } from '../../../cli/streams.js';
import { endsInput } from '../../../core/interpreter.js';
import type { Expectation, LineParser, Statement } from '../../../core/parser.js';
import { writtenLines, type WrittenLine } from '../../../reading/lines.js';
import { positionsInAnswer } from '../../../reading/positions.js';
import { withCommas } from '../../../view/text.js';
import { linesToSend, type SentLine } from './sent-lines.js';

const MAX_LINES = 5000;

export interface Answer {
  readonly line: number;
  /** Undefined if it expects no report, as `Output: Not placed` does. */
  readonly position?: string;
}

export interface TestFile {
  readonly name: string;
  readonly lines: readonly SentLine[];
  readonly answers: readonly Answer[];
  /** Whether `lines` differ from the file's bytes, apart from its answers and from an EXIT on. */
  readonly isRewritten: boolean;
  /** The line of the first EXIT or QUIT. Nothing after that is sent, but answers there count. */
  readonly exitLine?: number;
}

type WrittenAnswer = Answer & Pick<Expectation, 'comment'>;

/** Throws Unreadable if the file cannot be read, or has too many lines to send. */
export async function readTestFile(
  path: string,
  streams: Streams,
  parse: LineParser,
): Promise<TestFile> {
  const lines: SentLine[] = [];
  const written: WrittenAnswer[] = [];
  let isRewritten = false;
  let exitLine: number | undefined;
  let number = 0;
  for await (const line of writtenLines(decode(readChunks(path, streams), { keepsMark: true }))) {
    number++;
    const statements = parse(line.text.replace(/^\ufeff/, ''));
    written.push(...statements.flatMap((statement) => answersIn(statement, number)));
    if (exitLine) continue;

    const exitAt = statements.findIndex(isExit);
    if (exitAt >= 0) exitLine = number;
    const sent = linesToSend(line, exitLine ? statements.slice(0, exitAt) : statements, number);
    lines.push(...sent);
    if (lines.length > MAX_LINES) {
      throw new Unreadable(`it has more than ${withCommas(MAX_LINES)} lines for --judge to send`);
    }
    const mayBeLeftOut =
      (exitAt === 0 || areAllAnswers(statements)) && !line.text.includes('\ufeff');
    isRewritten ||= !mayBeLeftOut && !isSentAsWritten(line, sent);
    if (exitLine && isTerminal(path, streams)) break;
  }

  const kindThatCounts = written.some(({ comment }) => !comment) ? undefined : 'well formed';
  const answers = written.filter(({ comment }) => comment === kindThatCounts);
  // An answer that does not count is only a comment, which was left out.
  isRewritten ||= written.some(
    ({ comment, line }) => comment !== kindThatCounts && line < (exitLine ?? Infinity),
  );
  return { name: nameOf(path), lines, answers, isRewritten, exitLine };
}

function isExit({ meaning }: Statement): boolean {
  return meaning.kind === 'command' && endsInput(meaning.command);
}

/** Returns an answer for each position in an expectation, or else one that expects no report. */
function answersIn({ text, meaning }: Statement, line: number): WrittenAnswer[] {
  if (meaning.kind !== 'expectation') return [];
  const answer = { line, comment: meaning.comment };
  const positions = positionsInAnswer(text);
  return positions.length > 0 ? positions.map((position) => ({ ...answer, position })) : [answer];
}

function isSentAsWritten({ text, end, isCut }: WrittenLine, [sent]: SentLine[]): boolean {
  // The decoder leaves U+FFFD in place of bytes that it cannot read.
  return sent?.text === text && sent.end === end && !isCut && !text.includes('\ufffd');
}

function areAllAnswers(statements: readonly Statement[]): boolean {
  return statements.length > 0 && statements.every(({ meaning }) => meaning.kind === 'expectation');
}

// Reads one of the user's own command files: the lines to send, and the answers written in it.
import { decode } from '../../../cli/encoding.js';
import { Unreadable } from '../../../cli/errors.js';
import { isTerminal, nameOf, readChunks } from '../../../cli/input.js';
import type { Streams } from '../../../cli/streams.js';
import { endsInput } from '../../../core/interpreter.js';
import type { LineParser, Statement } from '../../../core/parser.js';
import { writtenLines, type WrittenLine } from '../../../reading/lines.js';
import { positionsInAnswer } from '../../../reading/answers.js';
import { withCommas } from '../../../view/text.js';
import { linesToSend, type SentLine } from './sent-lines.js';
import { isAnswer, StrayPositions, type Stray } from './stray-positions.js';

const MAX_LINES = 5000;
const MAX_ANSWERS = 5000;

/** An answer, or what toy-robot reports, and the line of the file that it belongs to. */
export interface PositionOnLine {
  readonly line: number;
  /** Undefined for no report, as with `Output: Not placed`. */
  readonly position?: string;
}

type Answer = PositionOnLine & { readonly isInComment: boolean };

export interface TestFile {
  readonly name: string;
  readonly lines: readonly SentLine[];
  readonly answers: readonly Answer[];
  /** The first line that may be meant as an answer, but is not among `answers`. */
  readonly stray?: Stray;
  /** Whether `lines` differ from the file's bytes, apart from its answers and from an EXIT on. */
  readonly isRewritten: boolean;
  /** The first EXIT or QUIT. Nothing after that is sent, but answers there count. */
  readonly exit?: { readonly word: string; readonly line: number };
}

/** Throws Unreadable if the file cannot be read, or has too many lines to send or answers. */
export async function readTestFile(
  path: string,
  streams: Streams,
  parse: LineParser,
): Promise<TestFile> {
  const lines: SentLine[] = [];
  const written: Answer[] = [];
  let isRewritten = false;
  const strays = new StrayPositions();
  let exit: TestFile['exit'];
  let number = 0;
  for await (const line of writtenLines(decode(readChunks(path, streams), { keepsMark: true }))) {
    number++;
    const statements = parse(line.text.replace(/^\ufeff/, ''));
    strays.read(line.text, statements, number);
    written.push(...statements.filter(isAnswer).flatMap((each) => answersIn(each, number)));
    if (written.length > MAX_ANSWERS) {
      throw new Unreadable(
        `it has more than ${withCommas(MAX_ANSWERS)} answers for --judge to hold`,
      );
    }
    if (exit) continue;

    const exitAt = statements.findIndex(isExit);
    const ending = statements[exitAt]?.meaning;
    if (ending?.kind === 'command') exit = { word: ending.command.word, line: number };
    const sent = linesToSend(line, exit ? statements.slice(0, exitAt) : statements, number);
    lines.push(...sent);
    if (lines.length > MAX_LINES) {
      throw new Unreadable(`it has more than ${withCommas(MAX_LINES)} lines for --judge to send`);
    }
    const mayBeLeftOut =
      (exitAt === 0 || areAllAnswers(statements)) && !line.text.includes('\ufeff');
    isRewritten ||= !mayBeLeftOut && !isSentAsWritten(line, sent);
    if (exit && isTerminal(path, streams)) break;
  }

  const commentsCount = written.every(({ isInComment }) => isInComment);
  const answers = written.filter(({ isInComment }) => commentsCount || !isInComment);
  // An answer that does not count is only a comment, which was left out.
  isRewritten ||=
    !commentsCount &&
    written.some(({ isInComment, line }) => isInComment && line < (exit?.line ?? Infinity));
  const stray = commentsCount ? strays.firstInUnknownForm : strays.first;
  return { name: nameOf(path), lines, answers, stray, isRewritten, exit };
}

function isExit({ meaning }: Statement): boolean {
  return meaning.kind === 'command' && endsInput(meaning.command);
}

/** Returns an answer for each position in an expectation, or else one that expects no report. */
function answersIn({ text, meaning }: Statement, line: number): Answer[] {
  const answer = { line, isInComment: meaning.kind === 'expectation' && !!meaning.comment };
  const positions = positionsInAnswer(text);
  return positions.length > 0
    ? positions.map(({ position }) => ({ ...answer, position }))
    : [answer];
}

function isSentAsWritten({ text, end, isCut }: WrittenLine, [sent]: SentLine[]): boolean {
  // The decoder leaves U+FFFD in place of bytes that it cannot read.
  return sent?.text === text && sent.end === end && !isCut && !text.includes('\ufffd');
}

function areAllAnswers(statements: readonly Statement[]): boolean {
  return statements.length > 0 && statements.every(isAnswer);
}

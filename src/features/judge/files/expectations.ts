// Works out what each REPORT of a user's file should bring: the file's own answers if it has any,
// and otherwise toy-robot's.
import { isReport } from '../cases/script.js';
import type { Runner } from '../verdict/runner.js';
import type { Answer, TestFile } from './test-file.js';

export interface ExpectedReport {
  /** The REPORT's index among the lines that are sent. */
  readonly index: number;
  /** The answer that belongs to this REPORT, if any. */
  readonly answer?: Answer;
  /** What toy-robot reports there, with the REPORT's line. */
  readonly interpreted: Answer;
}

export interface Expectations {
  /** The positions that the program must report, in order. */
  readonly expected: string[];
  /** The positions that toy-robot reports. */
  readonly interpreted: string[];
  readonly reports: ExpectedReport[];
}

export function expectationsOf({ lines, answers }: TestFile, runner: Runner): Expectations {
  // Mistakes are blanked, or the one in `LEFT; - MOVE` would run once it had a line of its own.
  const steps = runner.interpret(lines.map(({ command }) => command ?? ''));
  const printedAt = new Map(
    steps.map(({ line, outcome }) => [line - 1, 'text' in outcome ? outcome.text : undefined]),
  );
  const reports = lines.flatMap(({ text, number }, index) =>
    isReport(text) ? { index, interpreted: { line: number, position: printedAt.get(index) } } : [],
  );
  const interpreted = reports.map((report) => report.interpreted);
  const right = answers.length > 0 ? answers : interpreted;
  return {
    expected: positionsOf(right),
    interpreted: positionsOf(interpreted),
    reports: withAnswers(reports, right),
  };
}

/**
 * Gives each REPORT its answer, in order. If their numbers differ, only the answers with a position
 * are given out, and the first REPORTs to go without are those that toy-robot does not answer.
 */
function withAnswers(reports: ExpectedReport[], answers: readonly Answer[]): ExpectedReport[] {
  const isOneEach = answers.length === reports.length;
  const left = isOneEach ? [...answers] : answers.filter(({ position }) => position);
  return reports.map((report, i) => {
    const goesWithout = !report.interpreted.position && left.length < reports.length - i;
    return goesWithout ? report : { ...report, answer: left.shift() };
  });
}

/** Returns the line of the first answer that is not toy-robot's, if their positions differ. */
export function firstLineUnlikeInterpreter({ expected, interpreted, reports }: Expectations) {
  if (expected.join() === interpreted.join()) return undefined;
  const report = reports.find((each) => each.answer?.position !== each.interpreted.position);
  return (report?.answer ?? report?.interpreted)?.line;
}

export const positionsOf = (answers: readonly (Answer | undefined)[]) =>
  answers.flatMap((answer) => answer?.position ?? []);

// Works out what each REPORT of a user's file should bring: the file's own answers if it has any,
// and otherwise toy-robot's reports.
import { isReport } from '../cases/script.js';
import type { Runner } from '../verdict/runner.js';
import type { PositionOnLine, TestFile } from './test-file.js';

export interface ExpectedReport {
  /** The REPORT's index among the lines that are sent. */
  readonly index: number;
  /** The answer that belongs to this REPORT, if any. In a file with no answers, it is `interpreted`. */
  readonly expected?: PositionOnLine;
  /** What toy-robot reports there, with the REPORT's line. */
  readonly interpreted: PositionOnLine;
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
    reports: withExpected(reports, right),
  };
}

/**
 * Gives each REPORT one of `right`, in order. If their numbers differ, only those with a position
 * are given out, and the first REPORTs to go without are those that toy-robot ignores.
 */
function withExpected(
  reports: ExpectedReport[],
  right: readonly PositionOnLine[],
): ExpectedReport[] {
  const isOneEach = right.length === reports.length;
  const left = isOneEach ? [...right] : right.filter(({ position }) => position);
  return reports.map((report, i) => {
    const goesWithout = !report.interpreted.position && left.length < reports.length - i;
    return goesWithout ? report : { ...report, expected: left.shift() };
  });
}

/** Returns the line of the first answer that is not toy-robot's report, if their positions differ. */
export function firstLineUnlikeInterpreter({ expected, interpreted, reports }: Expectations) {
  if (expected.join() === interpreted.join()) return undefined;
  const report = reports.find((each) => each.expected?.position !== each.interpreted.position);
  return (report?.expected ?? report?.interpreted)?.line;
}

/** Returns the positions that the REPORTs before `report` should bring. */
export function expectedBefore(report: ExpectedReport, reports: ExpectedReport[]): string[] {
  return positionsOf(reports.slice(0, reports.indexOf(report)).map(({ expected }) => expected));
}

export const positionsOf = (list: readonly (PositionOnLine | undefined)[]) =>
  list.flatMap((each) => each?.position ?? []);

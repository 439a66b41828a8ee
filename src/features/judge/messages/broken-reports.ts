// Finds lines that are worded as the program's reports are, but hold no position. For a program
// that reports `Output: 0,1,NORTH`:
//
//   Output: None,None,None     a broken report, and an empty one
//   Output: 1,1,UP             a broken report
//   Robot not placed           neither
import { bothEnds, type Run } from '../process/launch.js';
import { lastPhrase, NAME, plainText, positionsIn, wordingOf } from '../reports/positions.js';
import { wordedAsReports } from '../reports/reports.js';
import type { Style } from '../reports/style.js';

const NUMBER = String.raw`-?\d+(?:\.\d+)?`;
/** `2`, `NORTH`, `Direction.NORTH` */
const GOOD_VALUE = new RegExp(String.raw`${NUMBER}|\b(?:\w+\.)?${NAME}\b`, 'i');
/** A number, a language's word for nothing, or no value at all */
const EMPTY_VALUE = new RegExp(
  String.raw`^(?:${NUMBER}|none|null|nil|undefined|nan|<nil>|\(null\)|)$`,
  'i',
);
/** The bound keeps a search linear. */
const ANY_VALUE = String.raw`(<nil>|\(null\)|-?[\w.]{0,20})`;
/** `2,2,NORTH` and ` at 20:32:42`. The numbers after a direction are none of a report's values. */
const REPORT_AND_TAIL = new RegExp(String.raw`^(.*\b${NAME}\b)(.*)`, 'i');

interface BrokenReport {
  readonly line: string;
  /** Whether it is what a program would print of a robot that was never placed. */
  readonly isEmpty: boolean;
}

export function firstReportLines(style: Style): string[] {
  const holdsReport = (line: string) => wordedAsReports(style, positionsIn(line)).length > 0;
  return linesOf(style.first.stdout).filter(holdsReport);
}

export function brokenReports(output: string, style: Style, usual: Run): BrokenReport[] {
  const usualLines = new Set(linesOf(usual.stdout));
  const [model = ''] = firstReportLines(style);
  const partsOf = readerLike(model);
  const label = partsOf(model)?.label;

  return linesOf(output).flatMap((line) => {
    const parts = partsOf(line);
    if (!parts || parts.label !== label || usualLines.has(line)) return [];
    const { values } = parts;
    // Where only spaces part the values, any three words would do.
    const isProse = !values.some((value) => EMPTY_VALUE.test(value) || GOOD_VALUE.test(value));
    if (isProse || positionsIn(values.join()).length > 0) return [];
    return { line, isEmpty: values.every((value) => EMPTY_VALUE.test(value)) };
  });
}

/** Reads a line that has the model's words between and after its three values. */
function readerLike(model: string) {
  const [, report = '', tail = ''] = REPORT_AND_TAIL.exec(unquoted(model)) ?? [];
  const afterEachValue = report.split(GOOD_VALUE).slice(-3);
  const threeValues = afterEachValue.map((words) => ANY_VALUE + escaped(words)).join('');
  const tailWithAnyNumbers = escaped(tail).replace(/\d+/g, '\\d+');
  const pattern = new RegExp(`^(.*?)(${threeValues}${tailWithAnyNumbers})$`, 'i');
  return (line: string) => {
    const [, lead = '', rest = '', ...values] = pattern.exec(unquoted(line)) ?? [];
    return rest.trim() ? { label: wordingOf(lastPhrase(lead)), values } : undefined;
  };
}

const linesOf = (output: string) => plainText(bothEnds(output)).split('\n');

/** A direction may stand in quotes, and a word for nothing does not: `(None, None, None)`. */
const unquoted = (line: string) => line.replace(/["']/g, '');

const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

// Finds lines that are worded as the program's reports are, but hold no position. For a program
// that reports `Output: 0,1,NORTH`:
//
//   Output: None,None,None     a broken report, and an empty one
//   Output: 1,1,UP             a broken report
//   Robot not placed           neither
import { keepStartAndEnd, type Run } from '../process/launch.js';
import {
  withoutEarlierPrompts,
  DIRECTION_NAME,
  plainText,
  findPositions,
  formatOf,
} from '../reports/positions.js';
import { inReportFormat } from '../reports/reports.js';
import type { OutputProfile } from '../reports/profile.js';

const NUMBER = String.raw`-?\d+(?:\.\d+)?`;
/** `2`, `NORTH`, `Direction.NORTH` */
const GOOD_VALUE = new RegExp(String.raw`${NUMBER}|\b(?:\w+\.)?${DIRECTION_NAME}\b`, 'i');
/** A number, a language's word for nothing, or no value at all */
const EMPTY_VALUE = new RegExp(
  String.raw`^(?:${NUMBER}|none|null|nil|undefined|nan|<nil>|\(null\)|)$`,
  'i',
);
/** The bound keeps a search linear. */
const ANY_VALUE = String.raw`(<nil>|\(null\)|-?[\w.]{0,20})`;
/** `2,2,NORTH` and ` at 20:32:42`. The numbers after a direction are none of a report's values. */
const REPORT_AND_TAIL = new RegExp(String.raw`^(.*\b${DIRECTION_NAME}\b)(.*)`, 'i');

interface BrokenReport {
  readonly line: string;
  /** Whether it is what a program would print of a robot that was never placed. */
  readonly isEmpty: boolean;
}

export function firstReportLines(profile: OutputProfile): string[] {
  const holdsReport = (line: string) => inReportFormat(profile, findPositions(line)).length > 0;
  return outputLines(profile.firstRun.stdout).filter(holdsReport);
}

export function findMalformedReports(
  output: string,
  profile: OutputProfile,
  usual: Run,
): BrokenReport[] {
  const usualLines = new Set(outputLines(usual.stdout));
  const [model = ''] = firstReportLines(profile);
  const partsOf = readerLike(model);
  const label = partsOf(model)?.label;

  return outputLines(output).flatMap((line) => {
    const parts = partsOf(line);
    if (!parts || parts.label !== label || usualLines.has(line)) return [];
    const { values } = parts;
    // Where only spaces part the values, any three words would do.
    const isProse = !values.some((value) => EMPTY_VALUE.test(value) || GOOD_VALUE.test(value));
    if (isProse || findPositions(values.join()).length > 0) return [];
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
    return rest.trim() ? { label: formatOf(withoutEarlierPrompts(lead)), values } : undefined;
  };
}

const outputLines = (output: string) => plainText(keepStartAndEnd(output)).split('\n');

/** A direction may stand in quotes, and a word for nothing does not: `(None, None, None)`. */
const unquoted = (line: string) => line.replace(/["']/g, '');

const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

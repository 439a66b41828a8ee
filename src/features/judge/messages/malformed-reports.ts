// Finds lines that have the format of the program's reports, but no valid position. For a program
// that reports `Output: 0,1,NORTH`:
//
//   Output: None,None,None     a malformed report, and an empty one
//   Output: 1,1,UP             a malformed report
//   Robot not placed           neither
import { DIRECTION_NAME } from '../../../reading/positions.js';
import { keepStartAndEnd, type Run } from '../process/launch.js';
import { withoutEarlierPrompts, plainText, findPositions, formatOf } from '../reports/positions.js';
import { inReportFormat } from '../reports/reports.js';
import type { OutputProfile } from '../reports/profile.js';

const NUMBER = String.raw`-?\d+(?:\.\d+)?`;
/** `2`, `NORTH`, `Direction.NORTH` */
const GOOD_VALUE = new RegExp(String.raw`${NUMBER}|\b(?:\w+\.)?${DIRECTION_NAME}\b`, 'i');
/** A number, a language's word for a missing value, or no value at all */
const EMPTY_VALUE = new RegExp(
  String.raw`^(?:${NUMBER}|none|null|nil|undefined|nan|<nil>|\(null\)|)$`,
  'i',
);
/** Any one value. The limit on its length keeps a search linear. */
const ANY_VALUE = String.raw`(<nil>|\(null\)|-?[\w.]{0,20})`;
/**
 * Splits a line after its direction, as in `2,2,NORTH` and ` at 20:32:42`: later numbers are not
 * values.
 */
const REPORT_AND_TAIL = new RegExp(String.raw`^(.*\b${DIRECTION_NAME}\b)(.*)`, 'i');

interface MalformedReport {
  readonly line: string;
  /**
   * Whether every value is a number, missing, or a word such as `None`, as for an unplaced robot.
   */
  readonly isEmpty: boolean;
}

/** Returns the whole lines of the first run's output that have a position in the report format. */
export function firstReportLines(profile: OutputProfile): string[] {
  const hasReport = (line: string) => inReportFormat(profile, findPositions(line)).length > 0;
  return outputLines(profile.firstRun.stdout).filter(hasReport);
}

/**
 * Returns the lines of `output` that are written like the program's reports but have no valid
 * position, such as `Output: 1,1,UP`. Lines that are also in `baseline`, a run that was right, are
 * left out.
 */
export function findMalformedReports(
  output: string,
  profile: OutputProfile,
  baseline: Run,
): MalformedReport[] {
  const baselineLines = new Set(outputLines(baseline.stdout));
  const [example = ''] = firstReportLines(profile);
  const parse = parserForLinesLike(example);
  const label = parse(example)?.label;

  return outputLines(output).flatMap((line) => {
    const parts = parse(line);
    if (!parts || parts.label !== label || baselineLines.has(line)) return [];
    const { values } = parts;
    // If only spaces separate the values, any three words would match, so one must look like a
    // value.
    const isProse = !values.some((value) => EMPTY_VALUE.test(value) || GOOD_VALUE.test(value));
    if (isProse || findPositions(values.join()).length > 0) return [];
    return { line, isEmpty: values.every((value) => EMPTY_VALUE.test(value)) };
  });
}

/**
 * Takes a line with a real report, and returns a parser for lines with the same text between and
 * after their three values. The parser returns those values and the label before them, or else
 * undefined.
 */
function parserForLinesLike(example: string) {
  const [, report = '', tail = ''] = REPORT_AND_TAIL.exec(withoutQuotes(example)) ?? [];
  const afterEachValue = report.split(GOOD_VALUE).slice(-3);
  const threeValues = afterEachValue.map((words) => ANY_VALUE + escapeRegExp(words)).join('');
  const tailWithAnyNumbers = escapeRegExp(tail).replace(/\d+/g, '\\d+');
  const pattern = new RegExp(`^(.*?)(${threeValues}${tailWithAnyNumbers})$`, 'i');
  return (line: string) => {
    const [, lead = '', rest = '', ...values] = pattern.exec(withoutQuotes(line)) ?? [];
    return rest.trim() ? { label: formatOf(withoutEarlierPrompts(lead)), values } : undefined;
  };
}

/** Splits output into lines, without escape codes, and without the middle of a very long output. */
const outputLines = (output: string) => plainText(keepStartAndEnd(output)).split('\n');

/** Removes quote marks, so that `(None, None, None)` has the same format as `(1, 2, 'EAST')`. */
const withoutQuotes = (line: string) => line.replace(/["']/g, '');

const escapeRegExp = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

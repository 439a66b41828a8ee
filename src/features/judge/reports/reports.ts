// Decides which of the positions in a program's output are its reports. The script is run with and
// without its REPORTs, and the positions that only the first run prints are the reports. The second
// run is skipped if the reports have a format of their own, and are all right.
import { withoutNoise } from './noise.js';
import { allPrintedInOrder, barePositions, type PrintedPosition } from './positions.js';
import type { OutputProfile } from './profile.js';

/** The positions in the output of one run, with what is needed to pick out its reports. */
export interface RunOutput {
  readonly profile: OutputProfile;
  /** The positions that a correct program would have reported. */
  readonly expected: string[];
  /** Every position in the output, whether it is a report or not. */
  readonly printed: PrintedPosition[];
}

/**
 * Returns the positions that a run printed for its REPORTs, in order. `noise` is every
 * position that the same script printed without its REPORTs. That is subtracted from the output in
 * up to three ways, which differ in the positions that they consider.
 */
export function extractReports(output: RunOutput, noise: PrintedPosition[]): string[] {
  const { profile, expected, printed } = output;
  const reportsAmong = (select: (all: PrintedPosition[]) => PrintedPosition[]) =>
    subtractNoise({ ...output, printed: select(printed) }, select(noise));

  // 1. All positions, whatever their format. This is trusted only if it gives just what is
  // expected.
  if (profile.addsOnlyReports) {
    const inAnyFormat = reportsAmong((all) => all);
    if (inAnyFormat.join() === expected.join()) return expected;
  }

  // 2. Only those in the known report format, since a REPORT may also cause a status line or an
  // error.
  const inKnownFormat = reportsAmong((all) => inReportFormat(profile, all));
  if (inKnownFormat.length >= expected.length) return inKnownFormat;

  // 3. Reports are missing, so also expected positions in a format that has not been seen before.
  return reportsAmong((all) => possibleReports({ ...output, printed: all }));
}

/**
 * Returns the printed positions without `noise`, those that the script also prints with no REPORTs.
 * If the program prints each report several times, the copies are merged into one.
 */
function subtractNoise({ profile, expected, printed }: RunOutput, noise: PrintedPosition[]) {
  const { controlRunAddsFinalPosition, copiesPerReport } = profile;
  const noiseInBothRuns = controlRunAddsFinalPosition ? withoutLastPosition(noise) : noise;
  const wanted = repeatEach(expected, copiesPerReport);
  const remaining = withoutNoise(barePositions(printed), barePositions(noiseInBothRuns), wanted);
  return mergeCopies(remaining, copiesPerReport, expected);
}

/**
 * Whether a run is known to be right without a second run that leaves out the REPORTs: only reports
 * use the program's report format, and the positions in that format are exactly the expected ones.
 */
export function isRightByFormatAlone({ profile, expected, printed }: RunOutput): boolean {
  const reports = barePositions(inReportFormat(profile, printed));
  const wanted = repeatEach(expected, profile.copiesPerReport);
  return profile.reportFormatIsUnique && reports.join() === wanted.join();
}

/**
 * Whether `reports` starts with all of `expected`. If nothing is expected, there must be no report
 * at all.
 */
export function startsWithExpected(reports: string[], expected: string[]): boolean {
  if (expected.length === 0) return reports.length === 0;
  return expected.every((position, i) => position === reports[i]);
}

/**
 * Whether the output so far has every report that the judge is waiting for, so that a program that
 * never exits can be stopped. Wrong reports count too, if only reports use their format. A script
 * that expects no report is finished only by such a wrong one.
 */
export function hasPrintedAllReports({ profile, expected, printed }: RunOutput): boolean {
  const wanted = repeatEach(expected, profile.copiesPerReport);
  const count = inReportFormat(profile, printed).length;
  if (profile.reportFormatIsUnique && count >= Math.max(wanted.length, 1)) return true;
  if (wanted.length === 0) return false;
  return allPrintedInOrder(wanted, possibleReports({ profile, expected, printed }));
}

/** Keeps the positions that are printed in the same format as the reports of the first run. */
export function inReportFormat(
  { reportFormats }: OutputProfile,
  printed: PrintedPosition[],
): PrintedPosition[] {
  return printed.filter(({ format }) => reportFormats.has(format));
}

/**
 * Keeps the positions in the report format, and also any expected position in a format that the
 * first run did not show. Some programs vary their reports, for example with an arrow for the
 * direction.
 */
export function possibleReports({ profile, expected, printed }: RunOutput): PrintedPosition[] {
  const { reportFormats, otherFormats } = profile;
  const wanted = new Set(expected);
  const isExpectedInNewFormat = ({ format, position }: PrintedPosition) =>
    wanted.has(position) && !otherFormats.has(format);
  return printed.filter((each) => reportFormats.has(each.format) || isExpectedInNewFormat(each));
}

/** Repeats each position in place: `a b` twice is `a a b b`. */
function repeatEach(positions: string[], times: number): string[] {
  return positions.flatMap((position) => new Array<string>(times).fill(position));
}

/**
 * Turns each group of `copies` positions into one report, for a program that prints every report
 * several times. If a group has a position that is not the expected one, that one is kept. An
 * incomplete last group is dropped.
 */
function mergeCopies(positions: string[], copies: number, expected: string[]): string[] {
  const reports: string[] = [];
  for (let start = 0; start + copies <= positions.length; start += copies) {
    const [first = '', ...others] = positions.slice(start, start + copies);
    const isRight = (position: string) => position === expected[reports.length];
    reports.push([first, ...others].find((position) => !isRight(position)) ?? first);
  }
  return reports;
}

/** Drops the last position, and any repeats of it that come straight before it. */
function withoutLastPosition(printed: PrintedPosition[]): PrintedPosition[] {
  const last = printed.at(-1)?.position;
  return printed.slice(0, printed.findLastIndex(({ position }) => position !== last) + 1);
}

// The rule: a report is a position that goes away when the script's REPORTs are left out.
// The shortcut: reports that stand out by their format, and are all right, need no second run.
import { withoutNoise } from './noise.js';
import { allPrintedInOrder, barePositions, type PrintedPosition } from './positions.js';
import type { OutputProfile } from './profile.js';

/** The rule. `noise` is what the same script gave without its REPORTs. */
export function extractReports(
  profile: OutputProfile,
  expected: string[],
  found: PrintedPosition[],
  noise: PrintedPosition[],
) {
  function read(shown: PrintedPosition[], shownAnyway: PrintedPosition[]): string[] {
    const steady = profile.controlRunAddsFinalPosition ? withoutEnd(shownAnyway) : shownAnyway;
    const gone = withoutNoise(
      barePositions(shown),
      barePositions(steady),
      awaited(profile, expected),
    );
    return oneOfEach(gone, profile.copies, expected);
  }
  if (profile.addsOnlyReports && read(found, noise).join() === expected.join()) return expected;

  // More than reports may have gone away, such as a status line or a complaint, so format decides.
  const reports = read(inReportFormat(profile, found), inReportFormat(profile, noise));
  if (reports.length >= expected.length) return reports;
  return read(possibleReports(profile, expected, found), possibleReports(profile, expected, noise));
}

/** The shortcut. */
export function isRightByFormatAlone(
  profile: OutputProfile,
  expected: string[],
  found: PrintedPosition[],
): boolean {
  const reports = barePositions(inReportFormat(profile, found));
  return profile.reportFormatIsUnique && reports.join() === awaited(profile, expected).join();
}

/** What follows the last report does not count, for by then the input has ended. */
export function startsWithExpected(reports: string[], expected: string[]): boolean {
  if (expected.length === 0) return reports.length === 0;
  return expected.every((position, i) => position === reports[i]);
}

/** Whether a program that never exits can be stopped. Wrong reports count if they stand out. */
export function hasPrintedAllReports(
  profile: OutputProfile,
  expected: string[],
  found: PrintedPosition[],
): boolean {
  const wanted = awaited(profile, expected);
  const count = inReportFormat(profile, found).length;
  if (profile.reportFormatIsUnique && count >= Math.max(wanted.length, 1)) return true;
  return wanted.length > 0 && allPrintedInOrder(wanted, possibleReports(profile, expected, found));
}

export function inReportFormat(
  { reportFormats }: OutputProfile,
  found: PrintedPosition[],
): PrintedPosition[] {
  return found.filter(({ format }) => reportFormats.has(format));
}

/** An expected position in a new format may stand in for a missing report. */
export function possibleReports(
  profile: OutputProfile,
  expected: string[],
  found: PrintedPosition[],
): PrintedPosition[] {
  const wanted = new Set(expected);
  const standsIn = ({ format, position }: PrintedPosition) =>
    wanted.has(position) && !profile.otherFormats.has(format);
  return found.filter((each) => profile.reportFormats.has(each.format) || standsIn(each));
}

/** The expected reports, each as often as this program prints one. */
function awaited({ copies }: OutputProfile, expected: string[]): string[] {
  return expected.flatMap((position) => new Array<string>(copies).fill(position));
}

/** Where the copies of a report differ, the wrong one is kept. */
function oneOfEach(positions: string[], copies: number, expected: string[]): string[] {
  const reports: string[] = [];
  for (let start = 0; start + copies <= positions.length; start += copies) {
    const [first = '', ...others] = positions.slice(start, start + copies);
    const isRight = (position: string) => position === expected[reports.length];
    reports.push([first, ...others].find((position) => !isRight(position)) ?? first);
  }
  return reports;
}

/** Drops the last position, however often it is repeated. */
function withoutEnd(noise: PrintedPosition[]): PrintedPosition[] {
  const last = noise.at(-1)?.position;
  return noise.slice(0, noise.findLastIndex(({ position }) => position !== last) + 1);
}

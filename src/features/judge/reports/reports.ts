// The rule: a report is a position that goes away when the script's REPORTs are left out.
// The shortcut: reports that stand out by their wording, and are all right, need no second run.
import { withoutNoise } from './noise.js';
import { haveCome, positionsOf, type Found } from './positions.js';
import type { Style } from './style.js';

/** The rule. `noise` is what the same script gave without its REPORTs. */
export function reportsIn(style: Style, expected: string[], found: Found[], noise: Found[]) {
  function read(shown: Found[], shownAnyway: Found[]): string[] {
    const steady = style.hasUnevenEnd ? withoutEnd(shownAnyway) : shownAnyway;
    const gone = withoutNoise(positionsOf(shown), positionsOf(steady), awaited(style, expected));
    return oneOfEach(gone, style.copies, expected);
  }
  if (style.addsOnlyReports && read(found, noise).join() === expected.join()) return expected;

  // More than reports may have gone away, such as a status line or a complaint, so wording decides.
  const reports = read(wordedAsReports(style, found), wordedAsReports(style, noise));
  if (reports.length >= expected.length) return reports;
  return read(withStandIns(style, expected, found), withStandIns(style, expected, noise));
}

/** The shortcut. */
export function isRightByWording(style: Style, expected: string[], found: Found[]): boolean {
  const reports = positionsOf(wordedAsReports(style, found));
  return style.standsOut && reports.join() === awaited(style, expected).join();
}

/** What follows the last report does not count, for by then the input has ended. */
export function opensWith(reports: string[], expected: string[]): boolean {
  if (expected.length === 0) return reports.length === 0;
  return expected.every((position, i) => position === reports[i]);
}

/** Whether a program that never exits can be stopped. Wrong reports count if they stand out. */
export function hasReported(style: Style, expected: string[], found: Found[]): boolean {
  const wanted = awaited(style, expected);
  const count = wordedAsReports(style, found).length;
  if (style.standsOut && count >= Math.max(wanted.length, 1)) return true;
  return wanted.length > 0 && haveCome(wanted, withStandIns(style, expected, found));
}

export function wordedAsReports({ reportWordings }: Style, found: Found[]): Found[] {
  return found.filter(({ wording }) => reportWordings.has(wording));
}

/** An expected position in a new wording may stand in for a missing report. */
export function withStandIns(style: Style, expected: string[], found: Found[]): Found[] {
  const wanted = new Set(expected);
  const standsIn = ({ wording, position }: Found) =>
    wanted.has(position) && !style.talkWordings.has(wording);
  return found.filter((each) => style.reportWordings.has(each.wording) || standsIn(each));
}

/** The expected reports, each as often as this program prints one. */
function awaited({ copies }: Style, expected: string[]): string[] {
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
function withoutEnd(noise: Found[]): Found[] {
  const last = noise.at(-1)?.position;
  return noise.slice(0, noise.findLastIndex(({ position }) => position !== last) + 1);
}

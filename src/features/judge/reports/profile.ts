// The output profile: what the first run shows about how a program prints. For example, only one of
// these lines is a report:
//
//   Welcome! Try 0,1,NORTH     noise: it is also printed when the script has no REPORTs
//   > PLACE 2,2,NORTH          an echo of the input: it follows the word PLACE
//   Output: 2,2,NORTH          a report, whose format is "Output:,"
//   Status: 2,2,NORTH          other output: it follows a REPORT too, but noise has the same format
import { wasStopped } from '../process/launch.js';
import { pickFirstReports, withoutExactMatches } from './first-reports.js';
import type { FirstRun } from './first-run.js';
import { withoutNoise } from './noise.js';
import { barePositions, findPositions, formatsOf, type PrintedPosition } from './positions.js';

/** A program that prints more positions than this for the first script is in an endless loop. */
const MAX_FIRST_POSITIONS = 100;

export interface OutputProfile {
  readonly firstRun: FirstRun;
  /** Whether the first run had to be stopped, because the program did not exit after its input. */
  readonly neverExits: boolean;
  /** The same for a script with no REPORT. A program may exit at its first REPORT, and only there. */
  readonly neverExitsWithoutReport: boolean;
  /**
   * A position for the smoke test, which is a script of one PLACE and one REPORT. It is one that
   * the first run reported correctly, if there was any.
   */
  readonly smokeTestPosition: string;
  /** The formats of the first run's reports: one, or two if they differed. */
  readonly reportFormats: ReadonlySet<string>;
  /** Every other format in the first run: banners, prompts, status lines and summaries. */
  readonly otherFormats: ReadonlySet<string>;
  /** Whether only reports have used the report format so far. */
  readonly reportFormatIsUnique: boolean;
  /** Whether the REPORTs added the expected positions and no others, such as a status line's. */
  readonly addsOnlyReports: boolean;
  readonly copiesPerReport: number;
  /**
   * Whether a run without REPORTs ends with a position that a run with them does not add. Given
   * `PLACE 0,0,WEST` and no REPORT, a program may print `0,0,WEST` as it exits because it was never
   * asked, or print it for ever. Subtracting that would remove a real report, so it is not noise.
   */
  readonly controlRunAddsFinalPosition: boolean;
}

/**
 * Works out from the first run how a program prints its reports. Returns undefined if it has none.
 */
export function buildProfile(firstRun: FirstRun): OutputProfile | undefined {
  const { stdout, expected, noise } = firstRun;
  const printed = findPositions(stdout);
  const causedByReport = withoutExactMatches(printed, noise).slice(0, MAX_FIRST_POSITIONS);
  const firstReports = pickFirstReports(causedByReport, firstRun);
  if (firstReports.length === 0) return undefined;

  const reportFormats = formatsOf(firstReports);
  const hasReportFormat = ({ format }: PrintedPosition) => reportFormats.has(format);
  const likeReports = (list: PrintedPosition[]) => barePositions(list.filter(hasReportFormat));
  const reports = likeReports(causedByReport);
  const added = withoutNoise(barePositions(printed), barePositions(noise), [...expected]);
  const addsOnlyReports = added.join() === expected.join();
  const printsForEver = likeReports(noise).length > MAX_FIRST_POSITIONS;
  const reportsIfNeverAsked =
    likeReports(printed).join() === expected.join() && likeReports(noise).join() === expected[1];

  return {
    firstRun,
    neverExits: wasStopped(firstRun),
    neverExitsWithoutReport: wasStopped(firstRun) || firstRun.noiseMayBeIncomplete === true,
    smokeTestPosition: expected.find((position) => reports.includes(position)) ?? expected[0],
    reportFormats,
    otherFormats: formatsOf([...printed, ...noise].filter((each) => !hasReportFormat(each))),
    reportFormatIsUnique: likeReports(noise).length === 0,
    addsOnlyReports,
    copiesPerReport: addsOnlyReports ? 1 : countCopies(reports, expected[1]),
    controlRunAddsFinalPosition: !addsOnlyReports && (printsForEver || reportsIfNeverAsked),
  };
}

/**
 * Returns how many times the program prints each report, from the first run's `reports`. It counts
 * those that come before `secondExpected`, so that a summary at the end adds none. The result is at
 * least 1, and at most half of the reports, rounded up.
 */
function countCopies(reports: string[], secondExpected: string): number {
  const half = Math.ceil(reports.length / 2);
  return Math.max(Math.min(reports.indexOf(secondExpected), half), 1);
}

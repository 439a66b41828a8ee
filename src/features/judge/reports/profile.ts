// How a program prints, learnt from the first run. Only one of these lines is a report:
//
//   Welcome! Try 0,1,NORTH     noise: it also comes when the script's REPORTs are left out
//   > PLACE 2,2,NORTH          an echo: it follows the word PLACE
//   Output: 2,2,NORTH          a report, whose format is "Output:,"
//   Status: 2,2,NORTH          talk: it follows a REPORT too, but the noise has its format
import { wasStopped } from '../process/launch.js';
import { pickFirstReports, withoutExactMatches } from './first-reports.js';
import type { FirstRun } from './first-run.js';
import { withoutNoise } from './noise.js';
import { findPositions, barePositions, formatsOf, type PrintedPosition } from './positions.js';

/** With this many positions from the first script, a program is printing for ever. */
const ENDLESS = 100;

export interface OutputProfile {
  readonly first: FirstRun;
  readonly neverExits: boolean;
  /** A position that the program has reported, straight after a PLACE. */
  readonly smokeTestPosition: string;
  readonly reportFormats: ReadonlySet<string>;
  /** Every other format in the first run: banners, prompts, status lines and summaries. */
  readonly otherFormats: ReadonlySet<string>;
  /** Whether no noise so far has been worded like a report. */
  readonly reportFormatIsUnique: boolean;
  /** Whether the REPORTs added their answers and nothing else, such as a status line. */
  readonly addsOnlyReports: boolean;
  /** How many times it prints each report. */
  readonly copies: number;
  /**
   * Whether the noise ends in a way that the real run does not. Given `PLACE 0,0,WEST` and no REPORT,
   * a program may print `0,0,WEST` as it leaves, because it was never asked, or print it for ever.
   * Taking that out of the real run would take the report with it, so it is not counted as noise.
   */
  readonly controlRunAddsFinalPosition: boolean;
}

/** Gives nothing if no report can be found. */
export function buildProfile(first: FirstRun): OutputProfile | undefined {
  const { stdout, answers, noise } = first;
  const found = findPositions(stdout);
  const gone = withoutExactMatches(found, noise).slice(0, ENDLESS);
  const firstReports = pickFirstReports(gone, first);
  if (firstReports.length === 0) return undefined;

  const reportFormats = formatsOf(firstReports);
  const isLikeReport = ({ format }: PrintedPosition) => reportFormats.has(format);
  const alike = (list: PrintedPosition[]) => barePositions(list.filter(isLikeReport));
  const reports = alike(gone);
  const added = withoutNoise(barePositions(found), barePositions(noise), [...answers]);
  const addsOnlyReports = added.join() === answers.join();
  const copies = addsOnlyReports ? 1 : copiesIn(reports, answers[1]);
  const isEndless = alike(noise).length > ENDLESS;
  const reportsIfNeverAsked =
    alike(found).join() === answers.join() && alike(noise).join() === answers[1];

  return {
    first,
    neverExits: wasStopped(first),
    smokeTestPosition: answers.find((answer) => reports.includes(answer)) ?? answers[0],
    reportFormats,
    otherFormats: formatsOf([...found, ...noise].filter((each) => !isLikeReport(each))),
    reportFormatIsUnique: alike(noise).length === 0,
    addsOnlyReports,
    copies,
    controlRunAddsFinalPosition: !addsOnlyReports && (isEndless || reportsIfNeverAsked),
  };
}

/** The reports before the last answer are the copies of the first, so a summary adds none. */
function copiesIn(reports: string[], lastAnswer: string): number {
  const half = Math.ceil(reports.length / 2);
  return Math.max(Math.min(reports.indexOf(lastAnswer), half), 1);
}

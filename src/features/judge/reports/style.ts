// How a program prints, learnt from the first run. Only one of these lines is a report:
//
//   Welcome! Try 0,1,NORTH     noise: it also comes when the script's REPORTs are left out
//   > PLACE 2,2,NORTH          an echo: it follows the word PLACE
//   Output: 2,2,NORTH          a report, whose wording is "Output:,"
//   Status: 2,2,NORTH          talk: it follows a REPORT too, but the noise has its wording
import { wasStopped } from '../process/launch.js';
import { reportsAmong, withoutSameWording } from './first-reports.js';
import type { FirstRun } from './first-run.js';
import { withoutNoise } from './noise.js';
import { positionsIn, positionsOf, wordingsOf, type Found } from './positions.js';

/** With this many positions from the first script, a program is printing for ever. */
const ENDLESS = 100;

export interface Style {
  readonly first: FirstRun;
  readonly neverExits: boolean;
  /** A position that the program has reported, straight after a PLACE. */
  readonly easyAnswer: string;
  readonly reportWordings: ReadonlySet<string>;
  /** Every other wording in the first run: banners, prompts, status lines and summaries. */
  readonly talkWordings: ReadonlySet<string>;
  /** Whether no noise so far has been worded like a report. */
  readonly standsOut: boolean;
  /** Whether the REPORTs added their answers and nothing else, such as a status line. */
  readonly addsOnlyReports: boolean;
  /** How many times it prints each report. */
  readonly copies: number;
  /**
   * Whether the noise ends in a way that the real run does not. Given `PLACE 0,0,WEST` and no REPORT,
   * a program may print `0,0,WEST` as it leaves, because it was never asked, or print it for ever.
   * Taking that out of the real run would take the report with it, so it is not counted as noise.
   */
  readonly hasUnevenEnd: boolean;
}

/** Gives nothing if no report can be found. */
export function styleOf(first: FirstRun): Style | undefined {
  const { stdout, answers, noise } = first;
  const found = positionsIn(stdout);
  const gone = withoutSameWording(found, noise).slice(0, ENDLESS);
  const firstReports = reportsAmong(gone, first);
  if (firstReports.length === 0) return undefined;

  const reportWordings = wordingsOf(firstReports);
  const isLikeReport = ({ wording }: Found) => reportWordings.has(wording);
  const alike = (list: Found[]) => positionsOf(list.filter(isLikeReport));
  const reports = alike(gone);
  const added = withoutNoise(positionsOf(found), positionsOf(noise), [...answers]);
  const addsOnlyReports = added.join() === answers.join();
  const copies = addsOnlyReports ? 1 : copiesIn(reports, answers[1]);
  const isEndless = alike(noise).length > ENDLESS;
  const reportsIfNeverAsked =
    alike(found).join() === answers.join() && alike(noise).join() === answers[1];

  return {
    first,
    neverExits: wasStopped(first),
    easyAnswer: answers.find((answer) => reports.includes(answer)) ?? answers[0],
    reportWordings,
    talkWordings: wordingsOf([...found, ...noise].filter((each) => !isLikeReport(each))),
    standsOut: alike(noise).length === 0,
    addsOnlyReports,
    copies,
    hasUnevenEnd: !addsOnlyReports && (isEndless || reportsIfNeverAsked),
  };
}

/** The reports before the last answer are the copies of the first, so a summary adds none. */
function copiesIn(reports: string[], lastAnswer: string): number {
  const half = Math.ceil(reports.length / 2);
  return Math.max(Math.min(reports.indexOf(lastAnswer), half), 1);
}

// Decides whether one printed line is the line that an answer expects.
import { OPENS_WITH_NOTHING, positionsInAnswer } from '../../reading/answers.js';
import type { ExpectedPosition } from '../../reading/answers.js';
import type { AnyRobot } from '../../world.js';

/** `'0,1,NORTH'`, before any full stop or comment. It captures what is inside. */
const IN_SINGLE_QUOTES = /^['‘](.*?)['’](?=[ .,]*(?:#|\/\/|$))/;
/** `0,1,NORTH` or `Ada's Position: 0,1,NORTH`. It captures any name, and the position. */
const REPORT = /^(?:(\S+)'s Position: )?(\d+,\d+,[A-Z]+)$/;
/** The start of a report with a name, however it is typed: `bob’s position` */
const NAMED_LABEL = /^\S+['’]s ?position/i;
/** What stands between the words of a label, including the `'s` of `Ada's` */
const BETWEEN_WORDS = /['’]s\b|[^\p{L}\p{M}\p{Nd}_-]/iu;

export interface ExpectedLine {
  readonly text: string;
  readonly report?: ExpectedPosition;
}

/** Returns the robots that are on the table now. */
export type Robots = () => AnyRobot[];

/** Returns a line for each position in an answer. Any other answer is `nothing`, or one line. */
export function linesExpectedBy(answer: string): ExpectedLine[] {
  const reports = positionsInAnswer(answer);
  if (reports.length === 0) return OPENS_WITH_NOTHING.test(answer) ? [] : [{ text: answer }];
  return reports.map((report) => {
    const part = report.label.replace(/^\P{L}+/u, '') + report.position;
    return { text: reports.length > 1 ? part : answer, report };
  });
}

export function matches({ text, report }: ExpectedLine, printed: string, robots: Robots): boolean {
  if (text === printed || normalized(text) === normalized(printed)) return true;
  const [, name, position] = REPORT.exec(printed) ?? [];
  if (!report || report.position !== position) return false;
  return name === undefined || !namesAnotherRobot(report.label, name, robots);
}

/** Whether a label names another robot: one on the table, or any in the form of a report. */
function namesAnotherRobot(label: string, name: string, robots: Robots): boolean {
  const words = label.split(BETWEEN_WORDS).filter(Boolean).map(normalized);
  if (words.length === 0 || words.includes(normalized(name))) return false;
  return (
    NAMED_LABEL.test(label) ||
    robots().some((robot) => words.includes(normalized(robot.name ?? '')))
  );
}

/** Removes a line's quotes, case, white space, padding and any comment after a position. */
export function normalized(text: string): string {
  return text
    .replace(IN_SINGLE_QUOTES, '$1')
    .toUpperCase()
    .replace(/\s/g, '')
    .replace(/(?<=\d,(NORTH|EAST|SOUTH|WEST))[.,;]*(#.*|\/\/.*|$)/, '')
    .replace(/(?<![,;])[,;]+$/, '')
    .normalize();
}

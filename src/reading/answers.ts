// What the text of an answer, such as the `0,1,NORTH` of `Output: 0,1,NORTH`, expects. --check and
// the judge both read it here. Each search takes time in proportion to the text.
import { withoutComment } from '../core/parser.js';
import { DIRECTION_NAME, isEcho, POSITION, standardForm } from './positions.js';

/** What an answer says in place of a position, to expect no line: `nothing`, `(no output)` */
export const NOTHING = String.raw`[([{<]? ?(?:nothing|no output)\b(?:\.? ?[)\]}>])?`;

/** `nothing is printed`, but not the line about a robot of that name, `Nothing's Blocks` */
export const OPENS_WITH_NOTHING = new RegExp(`^['‘]?${NOTHING}(?!\\S*'s )`, 'i');

/** `(was (0, 0) north)`. The closing bracket may be missing, since a `;` ends an answer. */
const IN_BRACKETS = /\((?:[^()]|\([^()]*\))*(?:\)|$)/g;
const DIRECTION = new RegExp(DIRECTION_NAME, 'gi');
/** The rest of a robot's name, after the `2D2-north` that looks like a position in `R2D2-north's` */
const REST_OF_NAME = /^[\w-]{0,32}['’]s\b/i;

export interface ExpectedPosition {
  /** In the standard form, such as `1,2,EAST`. */
  readonly position: string;
  /** The text between the previous position and this one, such as `Ada's Position: `. */
  readonly label: string;
}

/** Returns an answer's positions, outside remarks and comments. Each expects one report. */
export function positionsInAnswer(answer: string): ExpectedPosition[] {
  const text = withoutRemarks(withoutComment(answer));
  const positions = [];
  let labelStart = 0;
  for (const match of text.matchAll(POSITION)) {
    const end = match.index + match[0].length;
    if (isEcho(match) || REST_OF_NAME.test(text.slice(end))) continue;
    positions.push({ position: standardForm(match), label: text.slice(labelStart, match.index) });
    labelStart = end;
  }
  return positions;
}

/**
 * Splits an answer after its opening `nothing`, or else its first position, or else at its end. The
 * position of a PLACE is used only if there is no other.
 */
export function splitAfterValue(answer: string): [string, string] {
  const found = [...answer.matchAll(POSITION)];
  const value = OPENS_WITH_NOTHING.exec(answer) ?? found.find((each) => !isEcho(each)) ?? found[0];
  const end = value ? value.index + value[0].length : answer.length;
  return [answer.slice(0, end), answer.slice(end)];
}

/**
 * Removes what stands in round brackets after an answer's value. If that value has brackets too, those
 * with no words stay, since they continue a list such as `(0,1,NORTH), (0,2,NORTH)`.
 */
function withoutRemarks(answer: string): string {
  // Most answers have no bracket, and a second search for positions would slow a long check.
  if (!answer.includes('(')) return answer;
  const [start, rest] = splitAfterValue(answer);
  const continuesList = (part: string) =>
    start.includes('(') && !/\p{L}/u.test(part.replace(DIRECTION, ''));
  return start + rest.replace(IN_BRACKETS, (part) => (continuesList(part) ? part : ' '));
}

// Finds positions (X, Y and a direction) among any other text, as in a program's report or a file's
// answer. Each search takes time in proportion to the text.
import { withoutComment } from '../core/parser.js';

const NUMBER = String.raw`((?:(?<![\w-])[-−])?(?<!\d)\d+(?:\.\d+)?(?:e[+-]\d+)?)`;
export const DIRECTION_NAME = '(?:north|east|south|west)';
/** Several names in a row, as in `NORTH WEST`, match as one wrong direction, and not as `NORTH`. */
const DIRECTION = `(?<![a-z])(${DIRECTION_NAME}(?:(?:[-_ ]?${DIRECTION_NAME}){1,3}(?![a-z]))?)`;

/** Captures X, the text after it, Y, the text after that, and the direction, all on one line. */
export const POSITION = new RegExp(
  String.raw`${NUMBER}([^\d\n]+?)${NUMBER}(?!\d)([^\d\n]*?)${DIRECTION}`,
  'gi',
);

/** What an answer says in place of a position, to expect no line: `nothing`, `(no output)` */
export const NOTHING = String.raw`[([{<]? ?(?:nothing|no output)\b(?:\.? ?[)\]}>])?`;

/** `nothing is printed`, but not the line about a robot of that name, `Nothing's Blocks` */
export const OPENS_WITH_NOTHING = new RegExp(`^['‘]?${NOTHING}(?!\\S*'s )`, 'i');

/** Whether a match of POSITION comes straight after `PLACE `, and so only repeats a command. */
export const isEcho = ({ input, index }: RegExpExecArray) => input.endsWith('PLACE ', index);

/** Returns a match of POSITION in the standard form, such as `1,2,EAST`. */
export function standardForm([, x = '', , y = '', , facing = '']: RegExpExecArray): string {
  return [normalizeNumber(x), normalizeNumber(y), facing.toUpperCase()].join();
}

/** Returns the positions in a text, in the standard form. */
export function positionsIn(text: string): string[] {
  return [...text.matchAll(POSITION)].filter((match) => !isEcho(match)).map(standardForm);
}

/** Returns the positions in the text of an answer, before any comment. */
export const positionsInAnswer = (text: string) => positionsIn(withoutComment(text));

/**
 * Writes a whole number in its standard form, so `1.0` and `01` become `1`. A fraction or a very
 * large number stays as it was written, so that a message can quote it exactly.
 */
function normalizeNumber(text: string): string {
  return Number.isSafeInteger(Number(text)) ? String(Number(text)) : text;
}

// Finds positions (X, Y and a direction) among any other text, as in a program's report or a file's
// answer. Each search takes time in proportion to the text.

const NUMBER = String.raw`((?:(?<![\w-])[-−])?(?<!\d)\d+(?:\.\d+)?(?:e[+-]\d+)?)`;
export const DIRECTION_NAME = '(?:north|east|south|west)';
/** Several names in a row, as in `NORTH WEST`, match as one wrong direction, and not as `NORTH`. */
const DIRECTION = `(?<![a-z])(${DIRECTION_NAME}(?:(?:[-_ ]?${DIRECTION_NAME}){1,3}(?![a-z]))?)`;

/** Captures X, the text after it, Y, the text after that, and the direction, all on one line. */
export const POSITION = new RegExp(
  String.raw`${NUMBER}([^\d\n]+?)${NUMBER}(?!\d)([^\d\n]*?)${DIRECTION}`,
  'gi',
);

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

/**
 * Writes a whole number in its standard form, so `1.0` and `01` become `1`. A fraction or a very
 * large number stays as it was written, so that a message can quote it exactly.
 */
function normalizeNumber(text: string): string {
  return Number.isSafeInteger(Number(text)) ? String(Number(text)) : text;
}

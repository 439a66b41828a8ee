// The forms in which pages print the exercise. Each pattern takes time in proportion to the line,
// and all but the first two see a run of blanks as one space.

export const BLANKS = /(?:[\s\u0085\u200b"“”`]|\*{2,})+/g;
export const FENCE_LANGUAGE = /(?:```|~~~) ?([\w+#-]+)\s*$/;

const GAP = '(?: ?, ?| )';
const POSITION = `[+-]?\\d+${GAP}[+-]?\\d+${GAP}(?:north|east|south|west)`;
const LABEL = '\\(?(?:[a-z]|\\d+)[.)]';
const BULLET = '[-+*•◦–—]';
const ARROW = `>+|->|→|=>(?! ${POSITION})`;
const EXPECTED = '(?:output|expected(?: output)?)';

export const MARKS = new RegExp(`^(?:(?:${LABEL}|${BULLET}|${ARROW})(?: |$))+`, 'i');
export const RULE = /^(?:[a-z]\))?[-–—=_*~ ,;]*$/i;
export const TITLE =
  /^(?:examples?(?: input and output)?|input)(?: \(?(?:[a-z]|\d+)\)?)?[-–— :.,]*$/i;

export const OUTPUT_LINE = /^output ?:(?![ ,]*$) ?(.*)/i;
export const OUTPUT_HEADING = new RegExp(`^(?:#+ )?${EXPECTED}[ :,]*$`, 'i');
export const LONE_POSITION = new RegExp(`^(${POSITION})[ .,;]*$`, 'i');

/** A position that is marked as the answer, at the start of a line or after a REPORT. */
export const ANSWER = new RegExp(
  `(?:^|(?<=\\breport\\b)[ .,;]*)(?:${EXPECTED} ?:|=>) ?(${POSITION})[ .,]*(?:;|$)`,
  'i',
);

export const NEXT_IN_ROW = new RegExp(
  `(?:place${GAP}${POSITION}|move|left|right|report)(?:[ ,.]+|$)`,
  'giy',
);
export const MOVE_SIDEWAYS = /^move[ ,.]+(left|right)$/i;

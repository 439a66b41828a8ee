// The forms in which pages print the exercise. Each pattern takes time in proportion to the line,
// and those from GAP on see a run of blanks as one space.

/** A closed list, so that a placeholder such as `<steps>` stays a mistake. */
const TAG_NAME = 'pre|code|tt|kbd|samp|b|strong|i|em|u|p|div|span|blockquote|[ou]l|li|h[1-6r]';
export const TAGS = new RegExp(`</?(?:${TAG_NAME})(?:\\s+[\\w-]+=[^<>]*|\\s*/?)>`, 'gi');
export const LINE_BREAK = /<[\s/\\]*br\b[^<>]*>/i;
export const BLANKS = /(?:[\s\u0085\u200b"“”`]|\*{2,}|&nbsp;)+/gi;
export const FENCE_LANGUAGE = /(?:```|~~~) ?([\w+#-]+)\s*$/;

const GAP = '(?: ?, ?| )';
const POSITION = `[+-]?\\d+${GAP}[+-]?\\d+${GAP}(?:north|east|south|west)`;
const LABEL = '\\(?(?:[a-z]|\\d+)[.)]';
const BULLET = '[-+*•◦–—]';
const ARROW = `>+|->|→|=>(?! ${POSITION})`;
const EXPECTED = '(?:output|expected(?: output)?)';
const START_OR_REPORT = '(?:^|(?<=\\breport\\b)[ .,;]*)';
const CASE = '(?:(?:test ?)?(?:case|scenario)|test|sample)';
const NUMBER = ' [(#]?(?:[a-z]|\\d+)\\)?';

export const MARKS = new RegExp(`^(?:(?:${LABEL}|${BULLET}|${ARROW})(?: |$))+`, 'i');
export const RULE = /^(?:[a-z]\))?[-–—=_*~ ,;]*$/i;
export const TITLE = new RegExp(
  `^(?:(?:examples?(?: input and output)?|input)(?:${NUMBER})?|${CASE}${NUMBER})[-–— :.,]*$`,
  'i',
);

// Italics open a line, or follow a mark or a label. A `_` within a word may belong to a name.
const BEFORE_ITALICS = `(?<=^|:|(?:${BULLET}|[:;.)>→_]|output|report) )`;
const PAIR = '\\*( ?[^* ][^*]*)\\*|_((?:[^_]|(?<![ :>])_)+?)_';
export const ITALICS = new RegExp(`${BEFORE_ITALICS}(?:${PAIR})(?=[ .,;:#<]|$|(?<=:.))`, 'gi');

export const OUTPUT_LINE = /^output ?:(?![ ,]*$) ?(.*)/i;
export const ROUTE_LINE = /^(?:(?:move|left|right)\b[^#]*)?#/i;
export const OUTPUT_HEADING = new RegExp(`^(?:#+ )?${EXPECTED}[ :,]*$`, 'i');
export const LONE_POSITION = new RegExp(`^(${POSITION})[ .,;]*$`, 'i');

/** A position that is marked as the answer. */
export const ANSWER = new RegExp(
  `(?:${START_OR_REPORT}(?:${EXPECTED} ?:|=>)|^output(?: ?=>| )) ?(${POSITION})[ .,]*(?:;|$)`,
  'i',
);

export const NEXT_IN_ROW = new RegExp(
  `(?:place${GAP}${POSITION}|move|left|right|report)(?:[ ,.]+|$)`,
  'giy',
);
export const MOVE_SIDEWAYS = /^move[ ,.]+(left|right)$/i;

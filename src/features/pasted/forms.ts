// The forms in which pages print the exercise. Each pattern takes time in proportion to the line,
// and those from GAP on see a run of blanks as one space.
import { ROBOT_COMMANDS, type Syntax } from '../../core/commands.js';
import { NOTHING } from '../../reading/answers.js';
import { DIRECTION_NAME } from '../../reading/positions.js';

/** A closed list, so that a placeholder such as `<steps>` stays a mistake. */
const TAG_NAME = 'pre|code|tt|kbd|samp|b|strong|i|em|u|p|div|span|blockquote|[ou]l|li|h[1-6r]';
/** ` lang="text">`, `/>`, `>` */
const TAG_END = String.raw`(?:\s+[\w-]+=[^<>]*|\s*/?)>`;
/** `<pre lang="text">`, `</b>` */
export const TAGS = new RegExp(`</?(?:${TAG_NAME})${TAG_END}`, 'gi');
/** Inside a heading, which never runs, any tag at all is skipped: `<a name="top">`. */
export const ANY_TAG = /<[^<>]*>/g;
/** `<h2>Move</h2>`: its words and its closing tag. One with none takes the rest of its line. */
export const HEADING = new RegExp(`<h[1-6]${TAG_END}(.*?)(</?h[1-6]\\s*>|$)`, 'gis');
/** A line that can hold an open heading's words: it is not blank, and starts no other heading. */
export const HEADING_WORDS = /^\s*(?!<h[1-6])\S/i;
/** `<br>`, `<BR />`, `</br>` */
export const LINE_BREAK = /<[\s/\\]*br\b[^<>]*>/i;
/** A tab, `"`, `**`, `&nbsp;`, the `\` that ends a line of Markdown, and the Ctrl-Z of Windows' `copy` */
// eslint-disable-next-line no-control-regex -- Ctrl-Z is a control character
export const BLANKS = /(?:[\s\x1a\u0085\u200b"“”`]|\*{2,}|&nbsp;|\\(?=\s*$))+/gi;
/** The `ruby` of `~~~ruby` */
export const FENCE_LANGUAGE = /(?:```|~~~) ?([\w+#-]+)\s*$/;

/** The `, ` of `1, 2` */
const GAP = '(?: ?, ?| )';
/** `1,2,EAST`, `1 2 east` */
const POSITION = `[+-]?\\d+${GAP}[+-]?\\d+${GAP}${DIRECTION_NAME}`;
/** What every form of answer holds: `1,2,EAST` or `nothing` */
const VALUE = `(?:${POSITION}|${NOTHING})`;
/** `1,2,EAST` or `'1,2,EAST'`. It captures the value. */
const QUOTED_VALUE = `['‘]?(${VALUE})['’]?`;
/** What divides a spreadsheet's cells, or the values within one */
const CELL_GAP = '(?: ?[,;] ?| )';
/** `PLACE;1;2;EAST`, `Output: 1;2;EAST`, or `1;2;EAST` at the start of a line */
const POSITION_IN_CELLS = `(?:^|\\bplace|\\boutput|[:>→])${CELL_GAP}?(?:[+-]?\\d+${CELL_GAP}){2}${DIRECTION_NAME}\\b`;
/** `Output:;nothing` */
const NOTHING_IN_CELL = `(?:\\boutput|[:>→])${CELL_GAP}${NOTHING}`;
export const VALUE_IN_CELLS = new RegExp(`${POSITION_IN_CELLS}|${NOTHING_IN_CELL}`, 'gi');
/** `c)`, `(c)`, `12.` */
const LABEL = '\\(?(?:[a-z]|\\d+)[.)]';
/** `-`, `•` */
export const BULLET = '[-+*•◦–—]';
/** `>>>`, `->`, and `=>` unless it marks an answer */
const ARROW = `>+|->|→|=>(?! ['‘]?${VALUE})`;
/** `Output`, `Expected`, `Expected output` */
const EXPECTED = '(?:output|expected(?: output)?)';
/** `Test case`, `Scenario`, `Sample` */
const CASE = '(?:(?:test ?)?(?:case|scenario)|test|sample)';
/** ` a`, ` (b)`, ` #12` */
const NUMBER = ' [(#]?(?:[a-z]|\\d+)\\)?';
/** Where the mark ends in `a)PLACE`, `>MOVE` and `1.MOVE`, but not in the code `r.move` */
const TOUCHES_LETTER = '(?<=[)>]|\\d\\.)(?=[a-z])';

/** The `c) > ` of `c) > MOVE` */
export const MARKS = new RegExp(
  `^(?:(?:${LABEL}|${BULLET}|${ARROW})(?: |$|${TOUCHES_LETTER}))+`,
  'i',
);
/** `-----`, `b)=====`, `::` */
export const RULE = /^(?:[a-z]\))?(?:[-–—=_*~ ,;]|::)*$/i;
/** `Example a`, `Input:`, `Test case 2:` */
export const TITLE = new RegExp(
  `^(?:(?:examples?(?: input and output)?|input)(?:${NUMBER})?|${CASE}${NUMBER})[-–— :.,;]*$`,
  'i',
);

/** `Output: anything at all`, but not the heading `Output::` */
export const OUTPUT_LINE = /^output ?:(?![ :,]*(?:;|$))[ ,]*(.*)/i;
/** What ATTACK prints: `# no path to 1,1`, `MOVE Ada # 0,1,NORTH` */
export const ROUTE_LINE = /^(?:(?:move|left|right)\b[^#]*)?#/i;
/** `Output`, `## Expected output:` */
export const OUTPUT_HEADING = new RegExp(`^(?:#+ )?${EXPECTED}[ :,;]*$`, 'i');
/** `3,3,NORTH.`, `nothing` */
export const LONE_VALUE = new RegExp(`^${QUOTED_VALUE}[ .,;]*$`, 'i');

/** `Expected:`, `Output =>`, `Output ` or `=>`, at the start of a line */
const OPENS_LINE = `^(?:${EXPECTED} ?:|output ?=>|output[ ,]|=>)`;
/** `->`, `==>`, `→` */
const ANY_ARROW = '(?:[-–—=]*>+|[→⇒⟶⟹])';
/** What follows the word in `REPORT Output:`, `REPORT; -> Output:`, `REPORT ->` or `REPORT:` */
const FOLLOWS_REPORT = `(?<=\\breport\\b)[ .,;]*(?:(?:${ANY_ARROW} ?)?${EXPECTED} ?:|${ANY_ARROW}|:)`;
/** A value that is marked as the answer: `Expected: 3,3,NORTH` */
export const ANSWER = new RegExp(
  `(?:${OPENS_LINE}|${FOLLOWS_REPORT}),? ?${QUOTED_VALUE}[ .,]*(?:;|$)`,
  'i',
);

/** What opens a further answer within an answer's text: `Output:`, or the `=>` of `REPORT => 0,1,NORTH` */
export const FURTHER_ANSWER = new RegExp(
  `${FOLLOWS_REPORT}(?= ?['‘]?${VALUE})|\\b${EXPECTED} ?:`,
  'i',
);
/** What may follow an answer's first value, before any word or remark: the `", "0,2,NORTH"] ` of a list */
export const FURTHER_VALUES = new RegExp(`^(?:[^\\w(]|\\(?${VALUE})*`, 'i');

/** `Output` or `Expected`, anywhere in a line */
export const ANSWER_LABEL = new RegExp(EXPECTED, 'i');

/** A comment that holds an answer and nothing else: `# Output: 3,3,NORTH` */
export const ANSWER_COMMENT = new RegExp(
  `^(?:#+|//) ?${EXPECTED} ?:,? ?${QUOTED_VALUE}[ .,;]*$`,
  'i',
);

/** A comment that may be meant as an answer: `# Output 3,3,NORTH`, `// expected (3, 3), north` */
export const ANSWER_LIKE_COMMENT = new RegExp(`^(?:#+|//) ?${EXPECTED}\\D*\\d+\\D+\\d`, 'i');

/** `MOVE`, `PLACE 1,2,EAST`: a word and as many values as it takes, which the parser then checks */
const WHOLE_COMMAND = ROBOT_COMMANDS.map(
  ({ word, parameters }) => word + `${GAP}[+-]?\\w+`.repeat(Object.keys(parameters).length),
).join('|');
/** Each command of `PLACE 1,2,EAST MOVE, REPORT` in turn */
export const NEXT_IN_ROW = new RegExp(`(?:${WHOLE_COMMAND})(?:[ ,.]+|$)`, 'giy');
/** `MOVE LEFT` */
export const MOVE_SIDEWAYS = /^move[ ,.]+(left|right)$/i;

/** Returns a pattern for the place before each later command word, as in `MOVE Ada, SPIN Ada`. */
export function commandStartFor(commands: readonly Syntax[]): RegExp {
  const words = commands.map(({ word }) => word).join('|');
  return new RegExp(`(?<=[ ,.])(?=(?:${words})(?:[ ,.]|$))`, 'gi');
}

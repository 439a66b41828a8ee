// Finds positions in a stranger's output. Every pattern takes time in proportion to the text.

// eslint-disable-next-line no-control-regex -- a terminal's codes: colours, titles and the rest
const ESCAPE_CODE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*\x07?|[ -/]*[0-~])/g;
const NUMBER = String.raw`((?:(?<![\w-])-)?(?<!\d)\d+(?:\.\d+)?(?:e[+-]\d+)?)`;
export const DIRECTION_NAME = '(?:north|east|south|west)';
/** Names in a row, as in `NORTH WEST`, are one wrong direction, and not a right one with a tail. */
const DIRECTION = `(?<![a-z])(${DIRECTION_NAME}(?:(?:[-_ ]?${DIRECTION_NAME}){1,3}(?![a-z]))?)`;
const POSITION = new RegExp(
  String.raw`${NUMBER}([^\d\n]+?)${NUMBER}(?!\d)([^\d\n]*?)${DIRECTION}`,
  'gi',
);

/** Far more than any script asks for. Past this, a program is printing for ever. */
const MAX_POSITIONS = 20_000;
const MAX_WORDED = 50_000;

export interface PrintedPosition {
  readonly position: string;
  /** The words and signs before and within the position. */
  readonly format: string;
  /** The position as it was printed, after whatever led up to it on its line. */
  readonly text: string;
}

export function plainText(output: string): string {
  return output.replace(ESCAPE_CODE, '').replaceAll('\r', '\n');
}

/** The words and signs of a text, each once, since prompts pile up on a line. */
export function formatOf(text: string): string {
  return [...new Set(text.slice(-MAX_WORDED).match(/\p{L}+|[^\s\d]/gu))].join('');
}

export function findPositions(output: string): PrintedPosition[] {
  const text = plainText(output);
  const found = [];
  let end = 0;
  for (const match of text.matchAll(POSITION)) {
    const [whole, x = '', gap, y = '', nextGap, facing = ''] = match;
    const before = text.slice(end, match.index);
    const lead = before.slice(before.lastIndexOf('\n') + 1);
    end = match.index + whole.length;
    const isEcho = lead.endsWith('PLACE ');
    if (isEcho) continue;
    found.push({
      position: [coordinate(x), coordinate(y), facing.toUpperCase()].join(),
      format: formatOf([withoutEarlierPrompts(lead), gap, nextGap].join(' ')),
      text: lead + whole,
    });
    if (found.length === MAX_POSITIONS) break;
  }
  return found;
}

/**
 * Which prompts stand before a position depends on the commands before it, so they are left out:
 * `X? Y? Command: Now at` gives `Now at`. A label stays with what follows, as in `Status: (x:`.
 */
export function withoutEarlierPrompts(lead: string): string {
  const phrases = lead
    .slice(-MAX_WORDED)
    .trimEnd()
    .split(/(?<=[:>?])/);
  const [last = '', previous = ''] = phrases.reverse();
  const followsLabel = /\p{L}:$/u.test(previous) && !/\p{L}{2}|>/u.test(last);
  return followsLabel ? previous + last : last;
}

/** `1.0` is 1. Any other number stays as it was printed, to be quoted truly. */
function coordinate(text: string): string {
  return Number.isSafeInteger(Number(text)) ? String(Number(text)) : text;
}

/** How many of the wanted positions have come, in order, whatever came between them. */
export function countInOrder(wanted: string[], positions: string[]): number {
  let count = 0;
  for (const position of positions) if (position === wanted[count]) count++;
  return count;
}

export function allPrintedInOrder(wanted: string[], found: PrintedPosition[]): boolean {
  return countInOrder(wanted, barePositions(found)) === wanted.length;
}

export const barePositions = (found: PrintedPosition[]) => found.map(({ position }) => position);

export const formatsOf = (found: PrintedPosition[]) => new Set(found.map(({ format }) => format));

// Finds positions (X, Y and a direction) in the judged program's output.
// Every pattern takes time in proportion to the text.
import { isEcho, POSITION, standardForm } from '../../../reading/positions.js';

// eslint-disable-next-line no-control-regex -- a terminal's codes: colours, titles and the rest
const ESCAPE_CODE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*\x07?|[ -/]*[0-~])/g;

/** More than any script asks for. It bounds the work on a program that prints without end. */
export const MAX_POSITIONS = 20_000;
/** In characters. Only the end of a longer text is used to work out its format. */
const MAX_FORMAT_LENGTH = 50_000;

export interface PrintedPosition {
  /** In the standard form, such as `1,2,EAST`, however it was printed. */
  readonly position: string;
  /**
   * The words and punctuation before and inside the position: `Output:,` for `Output: 1,2,EAST`.
   */
  readonly format: string;
  /** The position as it was printed, with the text that comes before it on its line. */
  readonly text: string;
}

/** Removes a terminal's escape codes, such as colours, and turns each CR into an LF. */
export function plainText(output: string): string {
  return output.replace(ESCAPE_CODE, '').replaceAll('\r', '\n');
}

/**
 * Returns the format of a text: its distinct words and punctuation marks, joined, without digits or
 * spaces. `Output: 1, 2,` gives `Output:,`. Repeats are dropped because prompts accumulate on a
 * line.
 */
export function formatOf(text: string): string {
  return [...new Set(text.slice(-MAX_FORMAT_LENGTH).match(/\p{L}+|[^\s\d]/gu))].join('');
}

/**
 * Returns every X, Y and direction that appear in that order on one line of the output, among any
 * other text. One that comes straight after `PLACE ` is an echo of the input, and is left out.
 */
export function findPositions(output: string): PrintedPosition[] {
  const text = plainText(output);
  const printed = [];
  let end = 0;
  for (const match of text.matchAll(POSITION)) {
    const [whole, , gap, , nextGap] = match;
    const before = text.slice(end, match.index);
    const lead = before.slice(before.lastIndexOf('\n') + 1);
    end = match.index + whole.length;
    if (isEcho(match)) continue;
    printed.push({
      position: standardForm(match),
      format: formatOf([withoutEarlierPrompts(lead), gap, nextGap].join(' ')),
      text: lead + whole,
    });
    if (printed.length === MAX_POSITIONS) break;
  }
  return printed;
}

/**
 * Takes the text before a position on its line, and returns only the last phrase, where `:`, `>` or
 * `?` ends a phrase: `X? Y? Command: Now at` gives ` Now at`, with its space. A last phrase with
 * no word keeps its label, as in `Status: (x:`. Earlier prompts depend on the commands before.
 */
export function withoutEarlierPrompts(lead: string): string {
  const phrases = lead
    .slice(-MAX_FORMAT_LENGTH)
    .trimEnd()
    .split(/(?<=[:>?])/);
  const [last = '', previous = ''] = phrases.reverse();
  const followsLabel = /\p{L}:$/u.test(previous) && !/\p{L}{2}|>/u.test(last);
  return followsLabel ? previous + last : last;
}

/** Returns how many of `wanted`, from its start, appear in order in `positions`, with any gaps. */
export function countInOrder(wanted: string[], positions: string[]): number {
  let count = 0;
  for (const position of positions) if (position === wanted[count]) count++;
  return count;
}

/** Whether all of `wanted` appear in `printed`, in order. Other positions may come between them. */
export function allPrintedInOrder(wanted: string[], printed: PrintedPosition[]): boolean {
  return countInOrder(wanted, barePositions(printed)) === wanted.length;
}

/** Returns just the `position` strings, such as `1,2,EAST`. */
export const barePositions = (printed: PrintedPosition[]) =>
  printed.map(({ position }) => position);

export const formatsOf = (printed: PrintedPosition[]) =>
  new Set(printed.map(({ format }) => format));

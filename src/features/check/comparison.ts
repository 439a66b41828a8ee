import Queue from 'yocto-queue';
import { OPENS_WITH_NOTHING, positionsInAnswer } from '../../reading/positions.js';
import { excerpt, withCommas } from '../../view/text.js';

const MAX_UNMATCHED = 1_000_000;
const OVERFLOW = `the limit is ${withCommas(MAX_UNMATCHED)} lines printed or expected but not yet matched`;

/** `'0,1,NORTH'`, before any full stop or comment. It captures what is inside. */
const IN_SINGLE_QUOTES = /^['‘](.*?)['’](?=[ .,]*(?:#|\/\/|$))/;

export interface Entry {
  readonly side: 'expected' | 'printed';
  readonly text: string;
  readonly line: number;
  /** Whether --final printed it, and not the command on that line. */
  readonly isFinal?: boolean;
}

export interface CheckFailure {
  readonly line?: number;
  readonly reason: string;
}

/** Pairs printed lines with expected ones, in order, whichever of the two comes first. */
export class Comparison {
  /** The first pair of lines that differ, or the line that was one too many to hold. */
  failure?: CheckFailure;
  hasOverflowed = false;
  expectsAnything = false;
  /**
   * The unmatched entries, all of one side. An array will not do: `shift` is slow on a long one.
   */
  readonly #waiting = new Queue<Entry>();

  add(entry: Entry): void {
    this.expectsAnything ||= entry.side === 'expected';
    if (this.failure || (entry.side === 'expected' && expectsNoLine(entry.text))) return;

    const oldest = this.#waiting.peek();
    if (oldest && oldest.side !== entry.side) {
      this.#waiting.dequeue();
      this.failure =
        entry.side === 'expected' ? difference(entry, oldest) : difference(oldest, entry);
    } else if (this.#waiting.size === MAX_UNMATCHED) {
      this.hasOverflowed = true;
      this.failure = { line: entry.line, reason: OVERFLOW };
    } else {
      this.#waiting.enqueue(entry);
    }
    // A failed comparison lets go of its lines, since the input may still be read for another.
    if (this.failure) this.#waiting.clear();
  }

  /**
   * At the end of an input: the first line that has no partner. `whyEnded` is added if that is an
   * answer.
   */
  unmatched(whyEnded?: string): CheckFailure | undefined {
    const oldest = this.#waiting.peek();
    if (!oldest) return undefined;
    const { side, text, line } = oldest;
    if (side === 'printed') return { line, reason: `expected nothing, got "${excerpt(text)}"` };
    const reason = `expected the line "${excerpt(text)}", but the output ended before it`;
    return { line, reason: whyEnded ? `${reason}; ${whyEnded}` : reason };
  }
}

function expectsNoLine(answer: string): boolean {
  return OPENS_WITH_NOTHING.test(answer) && positionsInAnswer(answer).length === 0;
}

/** Whether the printed line is a position, and the answer holds that one and no other. */
function holdsOnly(answer: string, printed: string): boolean {
  const positions = new Set(positionsInAnswer(answer));
  return positions.size === 1 && positions.has(printed);
}

/** Returns a failure if the printed line does not match the answer. */
function difference(expected: Entry, printed: Entry): CheckFailure | undefined {
  const [wanted, got] = [normalized(expected.text), normalized(printed.text)];
  if (wanted === got || holdsOnly(expected.text, printed.text)) return undefined;

  let same = 0;
  while (wanted[same] === got[same]) same++;
  // A difference far into a line would be cut off, so the quotes then start just before it.
  const quote = ({ text }: Entry) =>
    excerpt(same < 30 ? text : `...${normalized(text).slice(same - 10)}`);
  const source = printed.isFinal ? '--final' : `line ${printed.line}`;
  const reason = `expected "${quote(expected)}", got "${quote(printed)}" from ${source}`;
  return { line: expected.line, reason };
}

/** A line without its quotes, case, white space, remark after a position, and a spreadsheet's padding. */
function normalized(text: string): string {
  return text
    .replace(IN_SINGLE_QUOTES, '$1')
    .toUpperCase()
    .replace(/\s/g, '')
    .replace(/(?<=\d,(NORTH|EAST|SOUTH|WEST))[.,;]*(#.*|\/\/.*|$)/, '')
    .replace(/(?<![,;])[,;]+$/, '')
    .normalize();
}

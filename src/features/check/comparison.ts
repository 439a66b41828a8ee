import Queue from 'yocto-queue';
import { excerpt, withCommas } from '../../view/text.js';
import {
  linesExpectedBy,
  matches,
  normalized,
  type ExpectedLine,
  type Robots,
} from './matching.js';

const MAX_UNMATCHED = 1_000_000;
const OVERFLOW = `the limit is ${withCommas(MAX_UNMATCHED)} lines printed or expected but not yet matched`;

export interface Entry extends ExpectedLine {
  readonly side: 'expected' | 'printed';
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

  constructor(private readonly robots: Robots) {}

  addAnswer(answer: string, line: number): void {
    this.expectsAnything = true;
    for (const { text, report } of linesExpectedBy(answer))
      this.add({ side: 'expected', text, report, line });
  }

  add(entry: Entry): void {
    if (this.failure) return;

    const oldest = this.#waiting.peek();
    if (oldest && oldest.side !== entry.side) {
      this.#waiting.dequeue();
      const [expected, printed] = entry.side === 'expected' ? [entry, oldest] : [oldest, entry];
      if (!matches(expected, printed.text, this.robots))
        this.failure = difference(expected, printed);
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

/** Describes how a printed line differs from the expected one. */
function difference(expected: Entry, printed: Entry): CheckFailure {
  const [wanted, got] = [normalized(expected.text), normalized(printed.text)];
  let same = 0;
  while (wanted[same] === got[same]) same++;
  // A difference far into a line would be cut off, so the quotes then start just before it.
  const quote = ({ text }: Entry) =>
    excerpt(same < 30 ? text : `...${normalized(text).slice(same - 10)}`);
  const source = printed.isFinal ? '--final' : `line ${printed.line}`;
  const reason = `expected "${quote(expected)}", got "${quote(printed)}" from ${source}`;
  return { line: expected.line, reason };
}

// Answers in comments count only in an input that has no others. That is not known until the input
// ends, so what it prints is compared with both kinds as it comes.
import type { Expectation } from '../../core/parser.js';
import { Comparison, type Entry } from './comparison.js';
import type { Robots } from './matching.js';

const NOT_IN_FORM = 'it is not written as "# Output: 0,1,NORTH", alone or after a REPORT';

/** Ends an input at once, since it has failed and may never end. */
export class Overflow extends Error {}

export class Answers {
  readonly #outsideComments: Comparison;
  /** Dropped at the first answer outside a comment. */
  #inComments?: Comparison;
  #firstCommentLine?: number;
  #firstMalformedLine?: number;

  constructor(robots: Robots) {
    this.#outsideComments = new Comparison(robots);
    this.#inComments = new Comparison(robots);
  }

  /** The comparison that counts, if the input ends here. */
  get comparison(): Comparison {
    return this.#inComments?.expectsAnything ? this.#inComments : this.#outsideComments;
  }

  /** Names the first comment that looks like an answer but did not count, if any, and says why. */
  get uncountedComment(): string | undefined {
    const line = this.#inComments ? this.#firstMalformedLine : this.#firstCommentLine;
    const reason = this.#inComments ? NOT_IN_FORM : 'the input has other answers';
    return line ? `the comment on line ${line} did not count, because ${reason}` : undefined;
  }

  addAnswer(text: string, line: number, comment?: Expectation['comment']): void {
    if (comment) {
      this.#firstCommentLine ??= line;
      if (comment === 'malformed') this.#firstMalformedLine ??= line;
      else this.#inComments?.addAnswer(text, line);
    } else {
      this.#inComments = undefined;
      this.#outsideComments.addAnswer(text, line);
    }
    this.#stopIfHopeless();
  }

  addPrinted(entry: Entry): void {
    this.#outsideComments.add(entry);
    this.#inComments?.add(entry);
    this.#stopIfHopeless();
  }

  /**
   * Throws Overflow if too many lines are unmatched, and answers in comments could not pass either.
   */
  #stopIfHopeless(): void {
    const commentsCouldPass = this.#inComments && !this.#inComments.failure;
    if (this.#outsideComments.hasOverflowed && !commentsCouldPass) throw new Overflow();
  }
}

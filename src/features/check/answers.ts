// Answers in comments count only in an input that has no others. That is not known until the input
// ends, so what it prints is compared with both kinds as it comes.
import { Comparison, type Entry } from './comparison.js';

/** Ends an input at once, since it has failed and may never end. */
export class Overflow extends Error {}

export class Answers {
  readonly #outsideComments = new Comparison();
  /** Dropped at the first answer outside a comment. */
  #inComments?: Comparison = new Comparison();
  #firstCommentLine?: number;

  /** The comparison that counts, if the input ends here. */
  get comparison(): Comparison {
    return this.#inComments?.expectsAnything ? this.#inComments : this.#outsideComments;
  }

  /** The line of the first answer in a comment, if other answers have taken its place. */
  get uncountedLine(): number | undefined {
    return this.#inComments ? undefined : this.#firstCommentLine;
  }

  addExpected(entry: Entry, isInComment?: boolean): void {
    if (isInComment) {
      this.#firstCommentLine ??= entry.line;
      this.#inComments?.add(entry);
    } else {
      this.#inComments = undefined;
      this.#outsideComments.add(entry);
    }
    this.#stopIfHopeless();
  }

  addPrinted(entry: Entry): void {
    this.#outsideComments.add(entry);
    this.#inComments?.add(entry);
    this.#stopIfHopeless();
  }

  #stopIfHopeless(): void {
    const commentsCouldPass = this.#inComments && !this.#inComments.failure;
    if (this.#outsideComments.hasOverflowed && !commentsCouldPass) throw new Overflow();
  }
}

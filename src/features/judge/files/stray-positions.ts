// Notices a line that may be meant as an answer but is in no known form, such as `Result: 0,1,NORTH`.
import { withoutComment, type Statement } from '../../../core/parser.js';
import { positionsIn } from '../../../reading/positions.js';
import { nearest } from '../../../reading/typos.js';
import { isForProgram } from './sent-lines.js';

/** A position in a comment or a mistake, which stands between a REPORT and the next command. */
export interface Stray {
  readonly line: number;
  readonly position: string;
}

export class StrayPositions {
  first?: Stray;
  /** The first that is not in a comment such as `# Output: 0,1,NORTH`, which may count. */
  firstInUnknownForm?: Stray;
  #followsReport = false;

  /** Reads the file's next line. */
  read(lineText: string, statements: readonly Statement[], line: number): void {
    for (const statement of statements) {
      const { text, meaning } = statement;
      if (meaning.kind === 'mistake') {
        // `REPORT = 0,1,NORTH`
        this.#followsReport ||= /^report\b/i.test(text);
        this.#search(text, line);
      } else if (meaning.kind === 'expectation') {
        if (meaning.comment) this.first ??= this.#strayIn(text, line);
      } else if (isForProgram(statement)) {
        this.#followsReport = meaning.command.word === 'REPORT';
      }
    }
    const comment = lineText.slice(withoutComment(lineText).length);
    if (!statements.some(isAnswer)) this.#search(comment, line);
  }

  #search(text: string, line: number): void {
    this.firstInUnknownForm ??= this.#strayIn(text, line);
    this.first ??= this.firstInUnknownForm;
  }

  #strayIn(text: string, line: number): Stray | undefined {
    const [position] = this.#followsReport ? positionsIn(text) : [];
    return position && !looksLikePlace(text) ? { line, position } : undefined;
  }
}

/** Whether a statement is an answer, in a comment or not. */
export function isAnswer({ meaning }: Statement): boolean {
  return meaning.kind === 'expectation' && meaning.comment !== 'malformed';
}

/** True for `place at 1,2,EAST` and `PLAC 1,2,EAST`, but not for `Placed at 1,2,EAST`. */
function looksLikePlace(text: string): boolean {
  const [beforeNumbers = ''] = text.toUpperCase().split(/\d/, 1);
  const words = beforeNumbers.match(/[A-Z]+/g) ?? [];
  return words[0] === 'PLACE' || words.slice(-1).some((word) => nearest(word, ['PLACE']));
}

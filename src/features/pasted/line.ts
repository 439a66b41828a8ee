// What one line holds when it is read alone, and what it then means after the lines above it.
import { mistake } from '../../core/outcome.js';
import type { Expectation, LineParser, Statement } from '../../core/parser.js';
import { HEADING_WORDS } from './forms.js';

export type PastedLine =
  | { readonly kind: 'statements'; readonly statements: readonly Statement[] }
  | { readonly kind: 'output heading' }
  | { readonly kind: 'lone position'; readonly text: string }
  /** An HTML heading's opening tag, with nothing after it on its line */
  | { readonly kind: 'open heading' }
  /** The pieces of a line with HTML in it, each of which reads as a line */
  | { readonly kind: 'parts'; readonly parts: readonly PastedLine[] };

export type PastedParser = (line: string) => PastedLine;

const LONE_POSITION = mistake('a position alone; write PLACE or Output: before it');

/**
 * Applies the two rules that depend on the lines above. A position alone is an answer from an
 * Output heading to the next command, and the line after an open HTML heading holds its words.
 */
export function withLinesAbove(parse: PastedParser): LineParser {
  let isUnderOutput = false;
  let isHeadingOpen = false;

  function statementsOf(line: PastedLine): readonly Statement[] {
    switch (line.kind) {
      case 'statements':
        isUnderOutput &&= !line.statements.some(isCommand);
        return line.statements;
      case 'output heading':
        isUnderOutput = true;
        return [];
      case 'lone position':
        return [
          isUnderOutput ? expectation(line.text) : { text: line.text, meaning: LONE_POSITION },
        ];
      case 'open heading':
        isHeadingOpen = true;
        return [];
      case 'parts':
        return line.parts.flatMap(statementsOf);
    }
  }

  return (text) => {
    const isHeadingText = isHeadingOpen && HEADING_WORDS.test(text);
    isHeadingOpen = false;
    return statementsOf(parse(isHeadingText ? `<h2>${text}` : text));
  };
}

export function lineWith(statements: readonly Statement[]): PastedLine {
  return { kind: 'statements', statements };
}

export function isCommand({ meaning }: Statement): boolean {
  return meaning.kind === 'command';
}

export function expectation(text: string, comment?: Expectation['comment']): Statement {
  return { text, meaning: { kind: 'expectation', comment } };
}

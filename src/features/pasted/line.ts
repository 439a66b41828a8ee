// What one line holds when it is read alone, and what it then means after the lines above it.
import type { Expectation, LineParser, Statement } from '../../core/parser.js';
import { HEADING_WORDS } from './forms.js';

/** `answer` is what the statement expects instead, if it stands under an Output heading. */
type PastedStatement = Statement & { readonly answer?: string };

/** `open heading` is an HTML heading's opening tag, with no words after it on its line. */
type Marker = 'output heading' | 'open heading';

export type PastedLine = readonly (PastedStatement | Marker)[];
export type PastedParser = (line: string) => PastedLine;

/**
 * Applies the two rules that depend on the lines above. A position alone is an answer from an
 * Output heading to the next command, and the line after an open HTML heading holds its words.
 */
export function withLinesAbove(parse: PastedParser): LineParser {
  let isUnderOutput = false;
  let isHeadingOpen = false;

  return (text) => {
    const isHeadingText = isHeadingOpen && HEADING_WORDS.test(text);
    isHeadingOpen = false;
    const line = parse(isHeadingText ? `<h2>${text}` : text);
    // Most lines need no change, and copying each would slow a long run.
    if (!isUnderOutput && line.every(isStatement)) return line;

    const statements: Statement[] = [];
    for (const item of line) {
      if (item === 'output heading') isUnderOutput = true;
      else if (item === 'open heading') isHeadingOpen = true;
      else {
        isUnderOutput &&= !isCommand(item);
        statements.push(isUnderOutput && item.answer ? expectation(item.answer) : item);
      }
    }
    return statements;
  };
}

export function isStatement(item: PastedStatement | Marker): item is PastedStatement {
  return typeof item === 'object';
}

export function isCommand({ meaning }: Statement): boolean {
  return meaning.kind === 'command';
}

export function expectation(text: string, comment?: Expectation['comment']): Statement {
  return { text, meaning: { kind: 'expectation', comment } };
}

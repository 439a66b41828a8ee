// Takes from a line what people paste around commands, and hands the commands to the parser.
import { mistake } from '../../core/command.js';
import { withoutComment, type LineParser, type Statement } from '../../core/parser.js';
import * as forms from './forms.js';

// `underHeadings` knows these two by their identity.
const HEADING: Statement[] = [];
const LONE_POSITION = mistake('a position alone; write PLACE or Output: before it');

/** Where commands take names, the word after a command is a name, so there can be no rows. */
export function asPasted(parse: LineParser, { hasNames = false }): LineParser {
  const commandsIn = (code: string) =>
    hasNames ? parse(code) : parse(code).flatMap((statement) => asRow(statement, parse));

  return (raw) => {
    const line = raw
      .replace(forms.BLANKS, ' ')
      .replaceAll('，', ',')
      .trim()
      .replace(forms.MARKS, '');
    const statements = parse(line);
    const isTidy = statements.length > 0 && statements.every(isCommand);

    if (forms.FENCE_LANGUAGE.exec(raw)?.[1] === line.replace(/^~+ ?/, '')) {
      const reason = "a command, or a code fence's language? Give the fence a line of its own";
      return isTidy ? [{ text: raw, meaning: mistake(reason) }] : [];
    }
    if (isTidy) return statements;

    const expected = forms.OUTPUT_LINE.exec(line)?.[1];
    if (expected) return [expectation(expected)];

    const code = withoutComment(line);
    // A Markdown heading is all comment.
    if (forms.OUTPUT_HEADING.test(code || line)) return HEADING;
    if (forms.RULE.test(code) || forms.TITLE.test(code)) return [];

    const position = forms.LONE_POSITION.exec(code)?.[1];
    if (position) return [{ text: position, meaning: LONE_POSITION }];

    // Splitting puts the answers at the odd places.
    const pieces = code.split(forms.ANSWER);
    return pieces.flatMap((piece, i) => (i % 2 ? expectation(piece) : commandsIn(piece)));
  };
}

/** The one form that spans lines: from an Output heading to the next command, positions are answers. */
export function underHeadings(parse: LineParser): LineParser {
  let isUnderHeading = false;
  return (line) => {
    const statements = parse(line);
    isUnderHeading = statements === HEADING || (isUnderHeading && !statements.some(isCommand));
    if (!isUnderHeading) return statements;
    return statements.map((each) =>
      each.meaning === LONE_POSITION ? expectation(each.text) : each,
    );
  };
}

/** Commands with no `;` between them run only if nothing is left over, so prose never does. */
function asRow(statement: Statement, parse: LineParser): readonly Statement[] {
  const { text } = statement;
  const turn = forms.MOVE_SIDEWAYS.exec(text)?.[1]?.toUpperCase();
  if (turn) {
    const reason = `a move and a turn, or a step sideways? Write "MOVE; ${turn}" or "${turn}; MOVE"`;
    return [{ text, meaning: mistake(reason) }];
  }
  const row = text.match(forms.NEXT_IN_ROW) ?? [];
  if (row.join('') !== text) return [statement];
  const commands = parse(row.join(';'));
  return commands.every(isCommand) ? commands : [statement];
}

function isCommand({ meaning }: Statement): boolean {
  return meaning.kind === 'command';
}

function expectation(text: string): Statement {
  return { text, meaning: { kind: 'expectation' } };
}

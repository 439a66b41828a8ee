// Takes from a line what people paste around commands, and hands the commands to the parser.
import type { Syntax } from '../../core/commands.js';
import { mistake } from '../../core/outcome.js';
import { withoutComment } from '../../core/parser.js';
import type { LineParser, Statement } from '../../core/parser.js';
import { OPENS_WITH_NOTHING, splitAfterValue } from '../../reading/answers.js';
import { withoutEmphasis } from './emphasis.js';
import * as forms from './forms.js';
import { expectation, isCommand, isStatement, type PastedLine, type PastedParser } from './line.js';

const LONE_POSITION = mistake('a position alone; write PLACE or Output: before it');

/**
 * Wraps a parser so that it skips bullets, labels and decoration, and recognises expected output.
 * Unless `hasNames` is set, commands in a row need no `;`. With names, the word after a command is
 * a name.
 */
export function asPasted(
  parse: LineParser,
  commands: readonly Syntax[],
  { hasNames = false },
): PastedParser {
  const commandStart = forms.commandStartFor(commands);
  const commandsIn = (code: string) =>
    hasNames ? parse(code) : parse(code).flatMap((statement) => asRow(statement, parse));
  // `split` gives commands and answers in turn, because the pattern captures the answer.
  const statementsIn = (code: string) =>
    code
      .split(forms.ANSWER)
      .flatMap((piece, i) => (i % 2 ? expectation(piece) : commandsIn(piece)));

  return (raw) => {
    const language = forms.FENCE_LANGUAGE.exec(raw)?.[1];
    const line = (language ? spaced(raw) : plain(raw)).replace(forms.MARKS, '');
    const statements = parse(line);
    const isTidy = statements.length > 0 && statements.every(isCommand);

    if (language === line.replace(/^~+ ?/, '')) {
      const reason = "a command, or a code fence's language? Give the fence a line of its own";
      return isTidy ? [{ text: raw, meaning: mistake(reason) }] : [];
    }
    if (isTidy) return statements;

    const expected = forms.OUTPUT_LINE.exec(line)?.[1];
    if (expected) {
      const beforeComment = withoutComment(expected);
      const end = beforeComment.indexOf(';');
      if (end < 0) return [asAnswer(expected, parse, commandStart)];
      const answer = asAnswer(expected.slice(0, end).trimEnd(), parse, commandStart);
      return [answer, ...statementsIn(beforeComment.slice(end))];
    }

    const code = withoutComment(line);
    // `## Output` and `Test #2` would lose too much as comments, so the whole line is tested too.
    if (forms.OUTPUT_HEADING.test(code || line)) return ['output heading'];
    const isTitle = forms.TITLE.test(code) || forms.TITLE.test(line);
    if (isTitle || forms.RULE.test(code)) return [];

    const answer = forms.LONE_VALUE.exec(code)?.[1];
    if (!answer) return statementsIn(code);
    // Outside an Output heading, `nothing` is an unknown word like any other.
    if (OPENS_WITH_NOTHING.test(answer)) return statements.map((each) => ({ ...each, answer }));
    return [{ text: answer, meaning: LONE_POSITION, answer }];
  };
}

/**
 * Returns the expectation for the text after `Output:`. That is a mistake if only whole commands
 * follow its value, or that of a further answer, as in `0,1,NORTH MOVE`. Other words, such as
 * `(move ignored)`, are a remark.
 */
function asAnswer(text: string, parse: LineParser, commandStart: RegExp): Statement {
  for (const answer of withoutComment(text).split(forms.FURTHER_ANSWER)) {
    const [, rest] = splitAfterValue(answer.trim());
    const statements = parse(rest.replace(forms.FURTHER_VALUES, '').replace(commandStart, ';'));
    const meaning = statements[0]?.meaning;
    if (meaning?.kind !== 'command' || !statements.every(isCommand)) continue;
    const reason = `a command follows the answer; write ; before ${meaning.command.word}`;
    return { text, meaning: mistake(reason) };
  }
  return expectation(text);
}

/**
 * Adds an expectation for a comment that gives an answer, on a line of its own or after a REPORT.
 * Any other comment that looks like an answer is marked as malformed, so that --check can name it.
 */
export function withAnswerComments(parse: PastedParser): PastedParser {
  return (raw) => {
    const line = parse(raw);
    // Most lines have no such label, and `plain` is slow.
    if (!forms.ANSWER_LABEL.test(raw)) return line;
    const last = line.at(-1);
    // `## Output` is a heading, and a position alone may be an answer already.
    if (typeof last === 'string' || last?.answer) return line;
    const text = plain(raw);
    const comment = text.slice(withoutComment(text).length);
    const answer = !last || isReport(last) ? forms.ANSWER_COMMENT.exec(comment)?.[1] : undefined;
    if (answer) return [...line, expectation(answer, 'well formed')];
    return forms.ANSWER_LIKE_COMMENT.test(comment) ? [...line, expectation('', 'malformed')] : line;
  };
}

/** Drops HTML's tags, and reads the text between one `<br>` and the next as a line of its own. */
export function withHtml(parse: PastedParser): PastedParser {
  return (line) => {
    if (!line.includes('<')) return parse(line);
    const parts: PastedLine[] = [];
    const text = line.replace(forms.HEADING, asBreak).replace(forms.TAGS, ' ');
    for (const piece of withoutEmphasis(text).split(forms.LINE_BREAK)) {
      const part = parse(piece);
      parts.push(part);
      // A comment takes the rest of the line, but the `#` of an expected route starts none.
      if (withoutComment(piece) !== piece && !isRoute(part)) return parts.flat();
    }
    if (endsInOpenHeading(line)) parts.push(['open heading']);
    return parts.flat();
  };
}

function isRoute(line: PastedLine): boolean {
  return line.filter(isStatement).some(({ text }) => forms.ROUTE_LINE.test(text));
}

/** Whether the line's last heading has neither words nor a closing tag. */
function endsInOpenHeading(line: string): boolean {
  const [, html = '', closingTag] = [...line.matchAll(forms.HEADING)].at(-1) ?? [];
  return closingTag === '' && plain(html.replace(forms.ANY_TAG, ' ')) === '';
}

/**
 * Replaces an HTML heading with a line break. Its words are dropped, unless it is an Output
 * heading.
 */
function asBreak(_heading: string, html: string): string {
  const text = html.replace(forms.ANY_TAG, ' ');
  return forms.OUTPUT_HEADING.test(plain(text).replace(forms.MARKS, ''))
    ? '<br>Output<br>'
    : '<br>';
}

/**
 * Splits a statement such as `MOVE MOVE REPORT` into its commands, unless it is prose or could mean
 * two things.
 */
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

/**
 * Removes emphasis, and tidies blanks. The search for emphasis is slow, so it needs a `*` or a `_`.
 */
function plain(text: string): string {
  return spaced(/[*_]/.test(text) ? withoutEmphasis(spaced(text)) : text);
}

/** Makes each run of blanks one space, and a comma of each `，` and of each `;` in a value. */
function spaced(text: string): string {
  const tidy = text.replace(forms.BLANKS, ' ').replaceAll('，', ',').trim();
  if (!tidy.includes(';')) return tidy;
  return tidy.replace(forms.VALUE_IN_CELLS, (cells) => cells.replaceAll(';', ','));
}

function isReport({ meaning }: Statement): boolean {
  return meaning.kind === 'command' && meaning.command.word === 'REPORT';
}

// Text -> command objects. Every pattern here takes time in proportion to the length of the line.
import type { Syntax } from './commands.js';
import { usage } from './help.js';
import { mistake, type Mistake } from './outcome.js';
import { asKeyword } from './parameters.js';

const COMMENT = /(#|\/\/).*/s;
const BEFORE_CLOSING_PUNCTUATION = /^.*[^\s,.]/s;
const SEPARATOR = /\s*,\s*|\s+/;

export interface Grammar {
  readonly commands: readonly Syntax[];
  readonly caseSensitive?: boolean;
}

/** A word and its fields, such as `{ word: 'PLACE', x: 1, y: 2, facing: 'EAST' }`. */
export type AnyCommand = { readonly word: string } & Record<string, unknown>;

interface Parsed {
  readonly kind: 'command';
  readonly command: AnyCommand;
  /** What was changed to make the command valid, if anything, in words for the user. */
  readonly repairs?: readonly string[];
}

/** An answer written among the commands, as in the exercise's examples. It has no effect. */
export interface Expectation {
  readonly kind: 'expectation';
  /** Set if it stands in a comment. A malformed one only looks like an answer, and never counts. */
  readonly comment?: 'well formed' | 'malformed';
}

/** One part of a line. */
export interface Statement {
  readonly text: string;
  readonly meaning: Parsed | Mistake | Expectation;
}

export type WordParser = (words: readonly string[]) => Parsed | Mistake;
export type LineParser = (line: string) => readonly Statement[];

/** Splits a line at each `;`, and parses each part. A mistake in one does not affect the others. */
export function parseLine(line: string, parse: WordParser): Statement[] {
  const statements = [];
  for (const part of withoutComment(line).split(';')) {
    const text = BEFORE_CLOSING_PUNCTUATION.exec(part.trim())?.[0];
    if (text) statements.push({ text, meaning: parse(text.split(SEPARATOR)) });
  }
  return statements;
}

export function withoutComment(line: string): string {
  return line.replace(COMMENT, '');
}

export function parseWords(words: readonly string[], grammar: Grammar): Parsed | Mistake {
  const [first = '', ...given] = words;
  const syntax = syntaxOf(first, grammar);
  if (!syntax) return mistake('unknown command; HELP lists the commands');
  return parseValues(syntax, given, grammar.caseSensitive);
}

function parseValues<Fields>(
  syntax: Syntax<Fields>,
  given: string[],
  caseSensitive?: boolean,
): Parsed | Mistake {
  const misused = (fault: string) => mistake(`${fault}; write ${usage(syntax)}`);
  if (given.includes('')) return misused('a value is empty');

  const command: AnyCommand = { word: syntax.word };
  for (const field in syntax.parameters) {
    const parameter = syntax.parameters[field];
    const word = given.shift();
    if (word === undefined && parameter.optional) break;
    if (word === undefined) return misused('a value is missing');
    const value = parameter.read(word, caseSensitive);
    if (value === undefined) return mistake(parameter.fault(word));
    command[field] = value;
  }
  return given.length > 0 ? misused('too many words') : { kind: 'command', command };
}

export function syntaxOf(word: string, { commands, caseSensitive }: Grammar): Syntax | undefined {
  const keyword = asKeyword(word, caseSensitive);
  return commands.find((command) => command.word === keyword);
}

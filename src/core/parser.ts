// Text -> command objects. Every pattern here takes time in proportion to the length of the line.
import { mistake, type Command, type Mistake, type Syntax } from './command.js';
import { usage } from './help.js';
import { asKeyword } from './parameters.js';

const COMMENT = /(#|\/\/).*/s;
const WITHOUT_PUNCTUATION = /^.*[^\s,.]/s;
const SEPARATOR = /\s*,\s*|\s+/;

export interface Grammar {
  readonly commands: readonly Syntax[];
  readonly caseSensitive?: boolean;
}

/** An answer written among the commands, as in the exercise's examples. It has no effect. */
export interface Expectation {
  readonly kind: 'expectation';
}

/** One part of a line. */
export interface Statement {
  readonly text: string;
  readonly meaning: Command | Mistake | Expectation;
}

export type WordParser = (words: readonly string[]) => Command | Mistake;
export type LineParser = (line: string) => readonly Statement[];

/** A line holds any number of commands, with `;` between them. Each stands or falls alone. */
export function parseLine(line: string, parse: WordParser): Statement[] {
  const statements = [];
  for (const part of withoutComment(line).split(';')) {
    const text = WITHOUT_PUNCTUATION.exec(part.trim())?.[0];
    if (text) statements.push({ text, meaning: parse(text.split(SEPARATOR)) });
  }
  return statements;
}

export function withoutComment(line: string): string {
  return line.replace(COMMENT, '');
}

export function parseWords(words: readonly string[], grammar: Grammar): Command | Mistake {
  const [first = '', ...given] = words;
  const syntax = syntaxOf(first, grammar);
  if (!syntax) return mistake('unknown command; HELP lists the commands');

  const misused = (fault: string) => mistake(`${fault}; write ${usage(syntax)}`);
  if (given.includes('')) return misused('a value is empty');

  const values = [];
  for (const parameter of syntax.parameters) {
    const word = given[values.length];
    if (word === undefined && parameter.optional) break;
    if (word === undefined) return misused(`${parameter.label} is missing`);
    const value = parameter.read(word, grammar.caseSensitive);
    if (value === undefined) return mistake(parameter.fault(word));
    values.push(value);
  }
  if (given.length > values.length) return misused('too many words');
  return { kind: 'command', word: syntax.word, values };
}

export function syntaxOf(word: string, { commands, caseSensitive }: Grammar): Syntax | undefined {
  const keyword = asKeyword(word, caseSensitive);
  return commands.find((command) => command.word === keyword);
}

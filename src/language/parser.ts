// The grammar. Every pattern here runs in time linear in the length of the line.
import { usage } from '../view/help.js';
import { withCommas } from '../view/text.js';
import { tooManyWords, unknownCommand } from './hints.js';
import type { Command, Language, Mistake } from './language.js';
import { repair } from './lenient.js';
import { asKeyword } from './parameters.js';

export const MAX_LINE_LENGTH = 65_536;

// The lookahead only saves time: it passes over a plain space before a word.
const BLANKS = /(?! \w)[\s\u0085\u200b"“”]+/g;
// The patterns below see each run of blanks as one space.
const EXPECTATION = /^ ?output:(.*)/i;
const COMMENT = /(#|\/\/).*/;
const LABEL = /^ ?[a-z]\)[-–— ,;]*$/i;
const WITHOUT_PUNCTUATION = /^ ?(.*[^ ,.])/;
const SEPARATOR = / ?, ?| /;

/** One part of a line: a command to run, a mistake, or what follows `Output:`. */
export type Statement = { readonly text: string } & (Call | Mistake | Expectation);

interface Call {
  readonly kind: 'call';
  readonly command: Command;
  readonly args: unknown[];
  readonly repairs?: string[];
}

export interface Expectation {
  readonly kind: 'expectation';
}

export function parseLine(raw: string, language: Language): Statement[] {
  if (isTooLong(raw)) return [invalid(raw, tooLong)];
  const line = raw.replace(BLANKS, ' ');

  const expected = EXPECTATION.exec(line)?.[1];
  if (expected !== undefined) return [{ kind: 'expectation', text: expected.trim() }];

  const code = line.replace(COMMENT, '');
  if (LABEL.test(code)) return [];

  const statements = [];
  for (const part of code.includes(';') ? code.split(';') : [code]) {
    const text = WITHOUT_PUNCTUATION.exec(part)?.[1];
    if (text) statements.push(parseStatement(text, language));
  }
  // Parsed lines are cached, and a copy drops the spare room that `push` leaves in an array.
  return statements.slice();
}

/** Counts characters, not UTF-16 units, and leaves out a byte-order mark. */
function isTooLong(line: string): boolean {
  if (line.length <= MAX_LINE_LENGTH) return false;
  return line.replace(/^\ufeff|[\udc00-\udfff]/g, '').length > MAX_LINE_LENGTH;
}

function tooLong(): string {
  return `the line is longer than ${withCommas(MAX_LINE_LENGTH)} characters`;
}

function parseStatement(text: string, language: Language): Statement {
  // Decoders leave this character in place of bytes that they cannot read.
  if (text.includes('\ufffd')) return invalid(text, () => 'not UTF-8 text; save the file as UTF-8');

  const words = text.split(SEPARATOR);
  const first = words.shift() ?? '';
  const word = asKeyword(first, language.dialect);
  const command = language.commands.find((each) => each.word === word);
  if (!command) return invalid(text, () => unknownCommand(first, language));
  return parseCall(text, command, words, language);
}

function parseCall(text: string, command: Command, given: string[], language: Language): Statement {
  const misused = (fault: string) => invalid(text, () => `${fault}; write ${usage(command)}`);
  if (given.includes('')) return misused('a value is empty');
  const { dialect, start } = language;
  const repaired = dialect.lenient ? repair(command, given, start.table) : undefined;
  const words = repaired?.words ?? given;

  const args = [];
  for (const parameter of command.parameters) {
    const word = words[args.length];
    if (word === undefined && parameter.optional) break;
    if (word === undefined) return misused(`${parameter.label} is missing`);
    const value = parameter.read(word, dialect);
    if (value === undefined) return invalid(text, () => parameter.fault(word));
    args.push(value);
  }
  if (words.length > args.length) {
    return invalid(text, () => tooManyWords(command, words, language));
  }
  return { kind: 'call', text, command, args: args.slice(), repairs: repaired?.repairs };
}

function invalid(text: string, reason: () => string): Statement {
  return { kind: 'mistake', text, reason };
}

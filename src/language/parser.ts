// The grammar. Every pattern here runs in time linear in the length of the line.
import { usage } from '../view/help.js';
import { unknownCommand } from './hints.js';
import { mistake, type Command, type Language, type Mistake } from './language.js';

export const MAX_LINE_LENGTH = 65_536;

const BLANKS = /[\s\u0085\u200b"“”]+/g;
// The patterns below see each run of blanks as one space.
const EXPECTATION = /^ ?output:(.*)/i;
const COMMENT = /(#|\/\/).*/;
const LABEL = /^ ?[a-z]\)[-–— ,;]*$/i;
const WITHOUT_PUNCTUATION = /^ ?(.*[^ ,.])/;
const SEPARATOR = / ?, ?| /;

interface Call {
  readonly kind: 'call';
  readonly command: Command;
  readonly args: unknown[];
}

/** An `Output:` line. */
export interface Expectation {
  readonly kind: 'expectation';
}

/** One part of a line: what it says, and what that means. */
export interface Statement {
  readonly text: string;
  readonly meaning: Call | Mistake | Expectation;
}

export function parseLine(raw: string, language: Language): Statement[] {
  if (isTooLong(raw)) {
    const limit = MAX_LINE_LENGTH.toLocaleString('en');
    return [{ text: raw, meaning: mistake(() => `the line is longer than ${limit} characters`) }];
  }
  const line = raw.replace(BLANKS, ' ');

  const expected = EXPECTATION.exec(line)?.[1];
  if (expected !== undefined) return [{ text: expected.trim(), meaning: { kind: 'expectation' } }];

  const code = line.replace(COMMENT, '');
  if (LABEL.test(code)) return [];

  const statements = [];
  for (const part of code.split(';')) {
    const text = WITHOUT_PUNCTUATION.exec(part)?.[1];
    if (text) statements.push({ text, meaning: parseCall(text, language) });
  }
  return statements;
}

/** Counts characters, not UTF-16 units, and leaves out a byte-order mark. */
function isTooLong(line: string): boolean {
  if (line.length <= MAX_LINE_LENGTH) return false;
  return Array.from(line.replace(/^\ufeff/, '')).length > MAX_LINE_LENGTH;
}

function parseCall(text: string, language: Language): Call | Mistake {
  // Decoders leave this character in place of bytes that they cannot read.
  if (text.includes('\ufffd')) return mistake(() => 'not UTF-8 text; save the file as UTF-8');

  const [first = '', ...words] = text.split(SEPARATOR);
  const word = first.toUpperCase();
  const command = language.commands.find((each) => each.word === word);
  if (!command) return mistake(() => unknownCommand(first, language));
  return parseArguments(command, words);
}

function parseArguments(command: Command, words: string[]): Call | Mistake {
  const misused = (fault: string) => mistake(() => `${fault}; write ${usage(command)}`);
  if (words.includes('')) return misused('a value is empty');

  const args = [];
  for (const parameter of command.parameters) {
    const word = words[args.length];
    if (word === undefined) return misused(`${parameter.label} is missing`);
    const value = parameter.read(word);
    if (value === undefined) return mistake(() => parameter.fault(word));
    args.push(value);
  }
  return words.length > args.length ? misused('too many words') : { kind: 'call', command, args };
}

// How a line is read, in the program and the library alike: the core's parser, wrapped in features.
import type { Syntax } from './core/commands.js';
import { Interpreter, runLines } from './core/interpreter.js';
import { parseLine, parseWords, type LineParser, type WordParser } from './core/parser.js';
import type { Table } from './core/table.js';
import { extendedHint } from './features/extended/hint.js';
import { withRepairs } from './features/lenient.js';
import { withLinesAbove } from './features/pasted/line.js';
import { asPasted, withAnswerComments, withHtml } from './features/pasted/pasted.js';
import { withHints } from './reading/hints.js';
import { withLineLimit } from './reading/line-limit.js';
import { memoized } from './reading/memo.js';
import { classic } from './world.js';

/** The options that change how a line is read. */
export interface Dialect extends Table {
  readonly extended?: boolean;
  readonly lenient?: boolean;
  readonly caseSensitive?: boolean;
}

export function lineParser(commands: readonly Syntax[], dialect: Dialect): LineParser {
  const pasted = asPasted(plainParser(commands, dialect), commands, { hasNames: dialect.extended });
  const parseAlone = withLineLimit(withHtml(withAnswerComments(pasted)));
  // Names multiply the distinct lines. Without them, a larger cache only costs time and memory.
  const linesToCache = dialect.extended ? 8192 : 512;
  // withLinesAbove remembers what it has read, so it must stay outside the cache.
  return withLinesAbove(memoized(parseAlone, linesToCache));
}

/** Returns a parser for commands alone, without the forms that people paste around them. */
function plainParser(commands: readonly Syntax[], dialect: Dialect): LineParser {
  const grammar = { commands, caseSensitive: dialect.caseSensitive };
  let parse: WordParser = (words) => parseWords(words, grammar);
  parse = withHints(parse, grammar, dialect.extended ? undefined : extendedHint);
  if (dialect.lenient) parse = withRepairs(parse, grammar, dialect);
  return (line) => parseLine(line, parse);
}

/** Runs a script under the classic rules, and returns its steps. The judge gets its answers here. */
export function interpret(script: readonly string[], dialect: Dialect) {
  const world = classic(dialect);
  const interpreter = new Interpreter(world, lineParser(world.commands, dialect));
  return [...runLines(interpreter, script)];
}

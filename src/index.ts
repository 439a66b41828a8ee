import { classic } from './language/classic.js';
import { extended, EXTENDED_COMMANDS } from './language/extended/extended.js';
import { apply } from './language/interpreter.js';
import type { Language } from './language/language.js';
import { parseLine } from './language/parser.js';
import { ignored, withCommas } from './view/text.js';
import { DEFAULT_SIDE, MAX_SIDE } from './world/table.js';

interface Options {
  /** From 1 to 1,000,000; 5 by default. */
  width?: number;
  /** From 1 to 1,000,000; 5 by default. */
  height?: number;
  /** Several robots, blocks, obstacles, maps and routes. */
  extended?: boolean;
  /** Repair extra numbers, and a PLACE that is short or off the table. */
  lenient?: boolean;
  /** Commands and directions count in capitals only. */
  caseSensitive?: boolean;
}

interface Result {
  /** What the commands printed, a line at a time. */
  output: string[];
  /** Every mistake, with its line counted from 1. A blocked move is not one. */
  mistakes: { line: number; reason: string }[];
  /** The robots at the end. They have names on the extended table only. */
  robots: { name?: string; x: number; y: number; facing: 'NORTH' | 'EAST' | 'SOUTH' | 'WEST' }[];
}

/**
 * Runs the text of a command file on an empty table.
 * @throws {RangeError} if the width or the height is not a whole number from 1 to 1,000,000.
 */
export function simulate(source: string, options: Options = {}): Result {
  const language = languageFor(options);
  const output = [];
  const mistakes = [];
  let state = language.start;

  input: for (const [index, line] of source.split(/\r\n?|\n/).entries()) {
    for (const statement of parseLine(line, language)) {
      const { outcome, state: next } = apply(language, state, statement);
      state = next;
      if (outcome.kind === 'exit') break input;
      if (outcome.kind === 'printed') output.push(outcome.text);
      if (outcome.kind === 'mistake') {
        mistakes.push({ line: index + 1, reason: ignored(statement.text, outcome.reason()) });
      }
    }
  }

  const robots = language
    .robots(state)
    .map(({ name, x, y, facing }) => ({ ...(name && { name }), x, y, facing }));
  return { output: output.flatMap((text) => text.split('\n')), mistakes, robots };
}

function languageFor(options: Options): Language {
  const { width = DEFAULT_SIDE, height = DEFAULT_SIDE } = options;
  const table = { width, height };
  for (const [name, side] of Object.entries(table)) {
    if (!Number.isInteger(side) || side < 1 || side > MAX_SIDE) {
      throw new RangeError(`${name} must be a whole number from 1 to ${withCommas(MAX_SIDE)}`);
    }
  }
  if (options.extended) return extended(table, options);
  return { ...classic(table, options), extendedCommands: () => EXTENDED_COMMANDS };
}

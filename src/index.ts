// The library.
import { Interpreter, runLines } from './core/interpreter.js';
import { DEFAULT_SIDE, MAX_SIDE } from './core/table.js';
import { lineParser, type Dialect } from './dialect.js';
import { extended } from './features/extended/extended.js';
import { linesOf } from './reading/lines.js';
import { ignored, withCommas } from './view/text.js';
import { classic, type World } from './world.js';

export interface Options {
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

export interface Result {
  /** What the commands printed, a line at a time. */
  output: string[];
  /** Every mistake, with its line counted from 1. A blocked move is not one. */
  mistakes: { line: number; reason: string }[];
  /** The robots at the end. They have names on the extended table only. */
  robots: { name?: string; x: number; y: number; facing: 'NORTH' | 'EAST' | 'SOUTH' | 'WEST' }[];
}

/**
 * Runs the text of a command file on an empty table.
 * @throws {TypeError} if the source is not a string.
 * @throws {RangeError} if the width or the height is not a whole number from 1 to 1,000,000.
 */
export function simulate(source: string, options: Options = {}): Result {
  if (typeof source !== 'string') {
    throw new TypeError("source must be a string; read a file with readFileSync(path, 'utf8')");
  }
  const { width = DEFAULT_SIDE, height = DEFAULT_SIDE, lenient, caseSensitive } = options;
  for (const [name, side] of Object.entries({ width, height })) {
    if (!Number.isInteger(side) || side < 1 || side > MAX_SIDE) {
      throw new RangeError(`${name} must be a whole number from 1 to ${withCommas(MAX_SIDE)}`);
    }
  }
  const dialect = { width, height, extended: options.extended, lenient, caseSensitive };
  if (dialect.extended) return run(source, extended(dialect), dialect);
  return run(source, classic(dialect), dialect);
}

function run<State>(source: string, world: World<State>, dialect: Dialect): Result {
  const interpreter = new Interpreter(world, lineParser(world.commands, dialect));
  const output = [];
  const mistakes = [];
  for (const { line, statement, outcome } of runLines(interpreter, linesOf(source))) {
    if (outcome.kind === 'printed') output.push(outcome.text);
    if (outcome.kind === 'mistake') {
      mistakes.push({ line, reason: ignored(statement.text, outcome.reason) });
    }
  }

  const robots = world
    .robots(interpreter.state)
    .map(({ name, x, y, facing }) => ({ ...(name && { name }), x, y, facing }));
  return { output: output.flatMap((text) => text.split('\n')), mistakes, robots };
}

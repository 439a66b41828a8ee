// Drives the interpreter in memory.
import fc from 'fast-check';
import { DIRECTIONS } from '../src/core/direction.js';
import { Interpreter, runLines } from '../src/core/interpreter.js';
import { lineParser } from '../src/dialect.js';
import { extended } from '../src/features/extended/extended.js';
import { classic } from '../src/world.js';

export const FIVE = { width: 5, height: 5 };

/** `settings` are those of a dialect, and `start` is the state to go on from. */
export function play(source, settings = {}, start = undefined) {
  const dialect = { ...FIVE, ...settings };
  const world = dialect.extended ? extended(dialect) : classic(dialect);
  const rules = { ...world, start: start ?? world.start };
  const interpreter = new Interpreter(rules, lineParser(world.commands, dialect));
  const steps = [...runLines(interpreter, source.split('\n'))];
  const outcomes = steps.map((step) => step.outcome);
  const ofKind = (kind) => outcomes.filter((outcome) => outcome.kind === kind);
  return {
    state: interpreter.state,
    steps,
    kinds: outcomes.map((outcome) => outcome.kind),
    output: ofKind('printed').flatMap(({ text }) => text.split('\n')),
    mistakes: ofKind('mistake').map(({ reason }) => reason),
    bumps: ofKind('bump').map(({ reason }) => reason),
  };
}

export const anyTable = fc.record({
  width: fc.integer({ min: 1, max: 6 }),
  height: fc.integer({ min: 1, max: 6 }),
});

const coordinate = fc.integer({ min: -1, max: 6 });
export const anySquare = fc.tuple(coordinate, coordinate).map(String);
export const anyPlace = fc
  .tuple(anySquare, fc.constantFrom(...DIRECTIONS))
  .map((values) => `PLACE ${values}`);

export const classicCommands = fc.array(
  fc.oneof(anyPlace, fc.constant('MOVE'), fc.constantFrom('MOVE', 'LEFT', 'RIGHT', 'REPORT')),
  { maxLength: 60, size: 'max' },
);

export function playExtended(source, table = FIVE, start = undefined) {
  return play(source, { ...table, extended: true }, start);
}

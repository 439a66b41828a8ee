// Drives the interpreter in memory.
import fc from 'fast-check';
import { classic } from '../src/language/classic.js';
import { extended } from '../src/language/extended/extended.js';
import { apply } from '../src/language/interpreter.js';
import { parseLine } from '../src/language/parser.js';
import { DIRECTIONS } from '../src/world/direction.js';

export const FIVE = { width: 5, height: 5 };

export function play(source, language = classic(FIVE), state = language.start) {
  const steps = [];
  for (const statement of source.split('\n').flatMap((line) => parseLine(line, language))) {
    steps.push(apply(language, state, statement));
    state = steps.at(-1).state;
  }
  const outcomes = steps.map((step) => step.outcome);
  const ofKind = (kind) => outcomes.filter((outcome) => outcome.kind === kind);
  return {
    state,
    steps,
    kinds: outcomes.map((outcome) => outcome.kind),
    output: ofKind('printed').flatMap(({ text }) => text.split('\n')),
    mistakes: ofKind('mistake').map(({ reason }) => reason()),
    bumps: ofKind('bump').map(({ reason }) => reason()),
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

export function playExtended(source, table = FIVE) {
  return play(source, extended(table));
}

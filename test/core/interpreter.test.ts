import { expect, test } from 'vitest';
import { classicRules, Interpreter, runLines } from '../../src/core/interpreter.js';
import { parseLine, parseWords } from '../../src/core/parser.js';

const rules = classicRules({ width: 5, height: 5 });
const parse = (line) => parseLine(line, (words) => parseWords(words, rules));
const stepsOf = (interpreter, lines) => [...runLines(interpreter, lines)];

test('the parser gives plain data', () => {
  expect(parse('\tplace  1 ,\t2 east. ; jump # twice')).toStrictEqual([
    {
      text: 'place  1 ,\t2 east',
      meaning: { kind: 'command', command: { word: 'PLACE', x: 1, y: 2, facing: 'EAST' } },
    },
    { text: 'jump', meaning: { kind: 'mistake', reason: expect.stringContaining('unknown') } },
  ]);
});

test('the core alone runs the exercise, a piece at a time', () => {
  const interpreter = new Interpreter(rules, parse);
  const first = stepsOf(interpreter, ['PLACE 1,2,EAST', 'MOVE; MOVE', '']);
  const second = stepsOf(interpreter, ['LEFT', 'MOVE', 'REPORT']);
  expect([...first, ...second].map(({ line }) => line)).toEqual([1, 2, 2, 4, 5, 6]);
  expect(second.at(-1).outcome).toMatchObject({ kind: 'printed', text: '3,3,NORTH' });
});

test('nothing runs after EXIT', () => {
  const steps = stepsOf(new Interpreter(rules, parse), ['', 'HELP; EXIT; MOVE', 'MOVE']);
  expect(steps.map(({ outcome }) => outcome.kind)).toEqual(['printed', 'exit']);
});

test('a command that the grammar lacks is a mistake', () => {
  const parseNone = (line) => parseLine(line, (words) => parseWords(words, { commands: [] }));
  const [{ outcome }] = stepsOf(new Interpreter(rules, parseNone), ['MOVE']);
  expect(outcome).toEqual({ kind: 'mistake', reason: 'unknown command; HELP lists the commands' });
});

import { expect, test } from 'vitest';
import { simulate } from '../src/index.js';

test('gives the output, the mistakes and the robot', () => {
  expect(simulate('\ufeffPLACE 0,4,NORTH\r\nMOVE\rSPIN\nREPORT; EXIT; LEFT\noops')).toStrictEqual({
    output: ['0,4,NORTH'],
    mistakes: [{ line: 3, reason: 'ignored "SPIN": SPIN needs --extended' }],
    robots: [{ x: 0, y: 4, facing: 'NORTH' }],
  });
});

test('an empty source leaves an empty table', () => {
  expect(simulate('')).toEqual({ output: [], mistakes: [], robots: [] });
});

test('mistakes are not capped', () => {
  expect(simulate('oops\n'.repeat(30)).mistakes).toHaveLength(30);
});

test('the extended table names its robots, and a map is many lines', () => {
  const { output, robots } = simulate('PLACE 1,0,WEST Ada; MAP Ada', {
    extended: true,
    width: 2,
    height: 1,
  });
  expect(output).toEqual(['   0   1', '0 [ ] [<]', "Ada's Position: 1,0,WEST"]);
  expect(robots).toStrictEqual([{ name: 'Ada', x: 1, y: 0, facing: 'WEST' }]);
});

test.each([false, true])('takes the dialects, with extended: %s', (extended) => {
  const { robots } = simulate('PLACE 9; move', { extended, lenient: true, caseSensitive: true });
  expect(robots).toMatchObject([{ x: 4, y: 0 }]);
});

test.each([0, -1, 1.5, NaN, Infinity, 1_000_001, '5', null])(
  'a side of %j is a RangeError',
  (side) => {
    expect(() => simulate('', { width: side })).toThrow(RangeError);
    expect(() => simulate('', { height: side })).toThrow(/height/);
  },
);

test.each([
  ['MAP', true],
  ['PLACE 0,0,EAST Ada', true],
  ['LEFT Ada', true],
  ['MOVE R2', true],
  ['move forward', false],
  ['MOVE UP', false],
  ['PLACE 0,0,EAST 3', false],
  ['LEFT Ada Bob', false],
  ['EXIT now', false],
  ['oops', false],
])('whether %s points to the extended table: %s', (source, isHinted) => {
  expect(simulate(source).mistakes[0].reason.includes('--extended')).toBe(isHinted);
});

test.each([Buffer.from('MOVE'), undefined, ['MOVE']])('a source of %j is a TypeError', (source) => {
  expect(() => simulate(source)).toThrow(TypeError);
  expect(() => simulate(source)).toThrow('must be a string');
});

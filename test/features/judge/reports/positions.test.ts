import { expect, test } from 'vitest';
import {
  allPrintedInOrder,
  findPositions,
} from '../../../../src/features/judge/reports/positions.js';

const positions = (text) => findPositions(text).map(({ position }) => position);
const seen = (letters) => [...letters].map((position) => ({ position, format: '' }));

test.each([
  ['10,12,NORTH', ['10,12,NORTH']],
  ['{"x":-1,"y":-20,"f":"Direction.west"}', ['-1,-20,WEST']],
  ['1-2-EAST', ['1,2,EAST']],
  ['12:30 [7] (1.00, 02.50) South', ['1,02.50,SOUTH']],
  ['0,1,NORTH0,2,NORTHNext?', ['0,1,NORTH', '0,2,NORTH']],
  ['PLACE 1,1,EAST: 2,2,EAST', ['2,2,EAST']],
  ['0,0,NORTHWEST and 1,1,south-east', ['0,0,NORTHWEST', '1,1,SOUTH-EAST']],
  ['0,0,NORTH WEST; 1,1,east north', ['0,0,NORTH WEST', '1,1,EAST NORTH']],
  ['0,0,NORTH   WEST + EAST; 1,1,SOUTH Easter', ['0,0,NORTH', '1,1,SOUTH']],
  ['1,6e-17,EAST', ['1,6e-17,EAST']],
  ['18446744073709551615,0,WEST', ['18446744073709551615,0,WEST']],
  ['\x1b]0;Robot 2\x07\x1b[38:5:2m1\x1b(B,\x1b[?25l2,EAST', ['1,2,EAST']],
  ['12,NORTH', []],
  ['1,2 at least', []],
  ['1\n2,NORTH\n1,2\rNORTH', []],
])('%j holds %j', (text, found) => {
  expect(positions(text)).toEqual(found);
});

test('format is the same however prompts pile up, and differs with the words', () => {
  const text =
    'Hello\ngo> go> 1, 1, EAST\n7 go> 2,2,WEST\nog> 2,2,WEST\ngo> 2,2 WEST!\ngo> 2 by 2,WEST';
  expect(findPositions(text).map(({ format }) => format)).toEqual([
    'go>,',
    'go>,',
    'og>,',
    'go>,',
    'go>by,',
  ]);
});

test.each([
  ['X? Y? Command: Now at 1,2,EAST', 'Nowat,'],
  ['X: Y: > 1,2,EAST', '>,'],
  ['[no robot]> [1,2,EAST', '[,'],
  ['Next: Status: (x: 1,2,EAST', 'Status:(x,'],
])('the format of %j leaves out earlier prompts', (text, format) => {
  expect(findPositions(text)).toMatchObject([{ format }]);
});

test.each([
  ['an escape code that never ends', `\x1b${';#'.repeat(500_000)}`],
  ['many of them', '\x1b[1;\x1b]0;'.repeat(500_000)],
  ['letters', 'a'.repeat(8_000_000)],
  ['digits', `${'1'.repeat(8_000_000)} `],
])('a report is found after %s', (_name, junk) => {
  expect(positions(`${junk} \x07 1,2,EAST`)).toEqual(['1,2,EAST']);
});

test('an endless output is read only so far', () => {
  expect(findPositions('1,1,EAST\n'.repeat(30_000))).toHaveLength(20_000);
});

test('answers have come only when all are there, in order', () => {
  const results = ['xaxb', 'ba', 'axx'].map((got) => allPrintedInOrder(['a', 'b'], seen(got)));
  expect(results).toEqual([true, false, false]);
});

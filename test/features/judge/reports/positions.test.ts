import { expect, test } from 'vitest';
import {
  allPrintedInOrder,
  findPositions,
} from '../../../../src/features/judge/reports/positions.js';

const positions = (text) => findPositions(text).map(({ position }) => position);
const seen = (letters) => [...letters].map((position) => ({ position, format: '' }));

test.each([
  { text: '10,12,NORTH', found: ['10,12,NORTH'] },
  { text: '{"x":-1,"y":-20,"f":"Direction.west"}', found: ['-1,-20,WEST'] },
  { text: '1-2-EAST', found: ['1,2,EAST'] },
  { text: '12:30 [7] (1.00, 02.50) South', found: ['1,02.50,SOUTH'] },
  { text: '0,1,NORTH0,2,NORTHNext?', found: ['0,1,NORTH', '0,2,NORTH'] },
  { text: 'PLACE 1,1,EAST: 2,2,EAST', found: ['2,2,EAST'] },
  { text: '0,0,NORTHWEST and 1,1,south-east', found: ['0,0,NORTHWEST', '1,1,SOUTH-EAST'] },
  { text: '0,0,NORTH WEST; 1,1,east north', found: ['0,0,NORTH WEST', '1,1,EAST NORTH'] },
  { text: '0,0,NORTH   WEST + EAST; 1,1,SOUTH Easter', found: ['0,0,NORTH', '1,1,SOUTH'] },
  { text: '1,6e-17,EAST', found: ['1,6e-17,EAST'] },
  { text: '18446744073709551615,0,WEST', found: ['18446744073709551615,0,WEST'] },
  { text: '\x1b]0;Robot 2\x07\x1b[38:5:2m1\x1b(B,\x1b[?25l2,EAST', found: ['1,2,EAST'] },
  { text: '12,NORTH', found: [] },
  { text: '1,2 at least', found: [] },
  { text: '1\n2,NORTH\n1,2\rNORTH', found: [] },
])('$text holds $found', ({ text, found }) => {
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
  { text: 'X? Y? Command: Now at 1,2,EAST', format: 'Nowat,' },
  { text: 'X: Y: > 1,2,EAST', format: '>,' },
  { text: '[no robot]> [1,2,EAST', format: '[,' },
  { text: 'Next: Status: (x: 1,2,EAST', format: 'Status:(x,' },
])('the format of $text leaves out earlier prompts', ({ text, format }) => {
  expect(findPositions(text)).toMatchObject([{ format }]);
});

test.each([
  { name: 'an escape code that never ends', junk: `\x1b${';#'.repeat(500_000)}` },
  { name: 'many of them', junk: '\x1b[1;\x1b]0;'.repeat(500_000) },
  { name: 'letters', junk: 'a'.repeat(8_000_000) },
  { name: 'digits', junk: `${'1'.repeat(8_000_000)} ` },
])('a report is found after $name', ({ junk }) => {
  expect(positions(`${junk} \x07 1,2,EAST`)).toEqual(['1,2,EAST']);
});

test('an endless output is read only so far', () => {
  expect(findPositions('1,1,EAST\n'.repeat(30_000))).toHaveLength(20_000);
});

test('answers have come only when all are there, in order', () => {
  const results = ['xaxb', 'ba', 'axx'].map((got) => allPrintedInOrder(['a', 'b'], seen(got)));
  expect(results).toEqual([true, false, false]);
});

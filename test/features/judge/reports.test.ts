import { expect, test } from 'vitest';
import { compare, haveCome, sightings, without } from '../../../src/features/judge/reports.js';

const positions = (text) => sightings(text).map(({ position }) => position);
const seen = (letters) => [...letters].map((position) => ({ position, wording: '' }));

test.each([
  ['10,12,NORTH', ['10,12,NORTH']],
  ['{"x":-1,"y":-20,"f":"Direction.west"}', ['-1,-20,WEST']],
  ['1-2-EAST', ['1,2,EAST']],
  ['12:30 [7] (1.00, 02.50) South', ['1,2.5,SOUTH']],
  ['0,1,NORTH0,2,NORTHNext?', ['0,1,NORTH', '0,2,NORTH']],
  ['PLACE 1,1,EAST: 2,2,EAST', ['2,2,EAST']],
  ['12,NORTH', []],
  ['1,2 at least', []],
  ['1\n2,NORTH\n1,2\rNORTH', []],
])('%j holds %j', (text, found) => {
  expect(positions(text)).toEqual(found);
});

test('wording is the same however prompts pile up, and differs with the words', () => {
  const text =
    'Hello\ngo> go> 1, 1, EAST\n7 go> 2,2,WEST\nog> 2,2,WEST\ngo> 2,2 WEST!\ngo> 2 by 2,WEST';
  expect(sightings(text).map(({ wording }) => wording)).toEqual([
    'go>,',
    'go>,',
    'og>,',
    'go>,',
    'go>by,',
  ]);
});

test('an endless output is read only so far', () => {
  expect(sightings('1,1,EAST\n'.repeat(30_000))).toHaveLength(20_000);
});

test.each([
  ['ab', 'ab', '', 'right'],
  ['abzz', 'ab', '', 'right'],
  ['aabab', 'ab', 'aba', 'right'],
  ['xy', '', 'xy', 'right'],
  ['xa', 'ab', 'x', 'short'],
  ['', 'a', '', 'short'],
  ['ba', 'ab', '', 'wrong'],
  ['aab', 'ab', '', 'wrong'],
  ['yxa', 'a', 'xy', 'wrong'],
  ['xx', '', 'x', 'wrong'],
])('%j against %j with the noise %j is %s', (got, expected, noise, verdict) => {
  expect(compare(seen(got), [...expected], seen(noise))).toBe(verdict);
});

test('answers have come only when all are there, in order', () => {
  const results = ['xaxb', 'ba', 'axx'].map((got) => haveCome(['a', 'b'], seen(got)));
  expect(results).toEqual([true, false, false]);
});

test('each piece of noise is taken out once', () => {
  expect(without(seen('abacb'), seen('baz'))).toEqual(seen('acb'));
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { play } from './play.js';

test.each([
  'place 1,2,east',
  'PLACE 1, 2, EAST',
  'PLACE 1 2 EAST',
  'PLACE,1 ,2 , EAST',
  '\ufeff\tPLACE\u00a0 1,2,\ufeffEAST\u200b ',
  '"PLACE 1,2,EAST",,',
  '“PLACE 1,2,EAST”.',
  'PLACE +1,002,EAST',
  'PLACE 1,2,EAST.;,,;',
  'PLACE 1,2,EAST# ; MOVE',
  'PLACE 1,2,EAST // \0\ufffd\u2028; MOVE',
  'PLACE 0,2,EAST;MOVE',
])('%j is read as a tidy line would be', (line) => {
  expect(play(`${line}\nREPORT`)).toMatchObject({ output: ['1,2,EAST'], mistakes: [] });
});

test.each(['', ' \t', ',,,', '"",""', ';', '# MOVE', '// MOVE', 'a)', ' B) ----- # one', '"c)",,'])(
  '%j says nothing',
  (line) => {
    expect(play(line).steps).toEqual([]);
  },
);

test.each([
  ['Output: 0,1,NORTH', '0,1,NORTH'],
  [' "OUTPUT:MOVE # 1; MOVE"', 'MOVE # 1; MOVE'],
])('%j is expected output', (line, text) => {
  expect(play(line).steps).toMatchObject([
    { statement: { text }, outcome: { kind: 'expectation' } },
  ]);
});

test.each([
  ['PLACE 1.5,1,EAST', /X must be a whole number/],
  ['PLACE 1,1e0,EAST', /Y must be a whole number/],
  ['PLACE 0x1,1,EAST', /whole number/],
  ['PLACE --1,1,EAST', /whole number/],
  ['PLACE ١,1,EAST', /whole number/],
  ['PLACE 1,,2,EAST', /empty; write PLACE X,Y,F$/],
  ['PLACE 1,2', /a value is missing.*NORTH, EAST, SOUTH, WEST$/],
  ['turn left', /did you mean LEFT/],
  ['Final report', /unknown command; HELP/],
  ['PLACE 1,2,N', /did you mean NORTH/],
  ['PLACE 1,2,suoth', /did you mean SOUTH/],
  ['PLACE 1,2,UP', /NORTH, EAST, SOUTH, WEST/],
  ['PLACE 0,0,NORTH MVOE REPORT', /^cannot use "MVOE": too many words; write PLACE X,Y,F$/],
  ['MOVE Ada', /"Ada": MOVE alone.*needs --extended/],
  [`LEFT \x1b${'a'.repeat(99)}`, /"\\u\{1b\}a{14}\.\.\.": too many words; write LEFT$/],
  ['MOVE 1,,2', /^a value is empty/],
  ['MVOE', /did you mean MOVE/],
  ['rep', /did you mean REPORT/],
  ['My walk', /unknown command; HELP/],
  ['VE', /unknown command; HELP/],
  ['constructor', /unknown command; HELP/],
  ['a.MOVE', /unknown command/],
  ['Test 1: edges', /unknown command; HELP/],
  ['Mode of travel', /unknown command; HELP/],
  ['plcae 1,2', /did you mean PLACE/],
  ['(see a)', /unknown command/],
  ['The Output: 1', /unknown command/],
  ['MOVE / 2', /too many words/],
  [',MOVE', /start with a comma/],
  ['undo', /only at the prompt/],
  ['MO\0VE', /NUL/],
  ['MOVE\ufffd', /UTF-8/],
])('%j is a mistake', (line, reason) => {
  expect(play(`PLACE 0,0,EAST\n${line}`).mistakes).toEqual([expect.stringMatching(reason)]);
});

test.each([
  ['PLACE ,6,EAST', {}],
  ['PLACE 6,EAST', { lenient: true }],
  ['PLACE north', { caseSensitive: true }],
  ['PLACE 1,SUOTH', {}],
  ['PLACE 1,EAST MOVE REPORT', {}],
  ['PLACE ,1,EAST Ada', { extended: true }],
  ['OBSTACLE ,3', { extended: true }],
  ['ATTACK 3 R2', { extended: true }],
])('%j lacks a value, and no other is blamed', (line, dialect) => {
  const reason = expect.stringContaining(`a value is missing; write ${line.split(' ')[0]} X,Y`);
  expect(play(line, dialect).mistakes).toEqual([reason]);
});

test.each([
  [
    'PLACE 1,2 Ada',
    /^cannot use "Ada": the direction is missing or unknown; write PLACE X,Y,F.*NORTH, EAST/,
  ],
  ['PLACE 1,2,SUOTH', /did you mean SOUTH/],
  ['PLACE 1,2,3', /^cannot use "3": unknown direction/],
  ['PLACE 1,y,EAST', /^cannot use "y": Y must be/],
  ['PLACE EAST,1,2', /^cannot use "EAST": X must be/],
  ['ATTACK 3,1.5', /^cannot use "1.5": Y must be/],
  ['PLACE 3,1.5', /^cannot use "1.5": Y must be/],
  ['ATTACK EAST Ada', /^cannot use "EAST": X must be/],
])('with names, the wrong value in %j is named', (line, reason) => {
  expect(play(line, { extended: true }).mistakes).toEqual([expect.stringMatching(reason)]);
});

test('a mistake spares the rest of its line', () => {
  expect(play('PLACE 0,0,EAST; JUMBLE; MOVE; REPORT').output).toEqual(['1,0,EAST']);
});

test('minus zero is zero', () => {
  expect(play('PLACE -0,-00,EAST').state.robot).toEqual({ x: 0, y: 0, facing: 'EAST' });
});

test.each([' ', '\ufeff', '🤖'])('a line holds 65,536 characters, counting %j as one', (filler) => {
  const line = (length) => `HELP#${filler.repeat(length - 5)}`;
  expect(play(`${line(65_536)}\n\ufeff${line(65_536)}`).kinds).toEqual(['printed', 'printed']);
  expect(play(line(65_537)).mistakes).toEqual([expect.stringContaining('65,536')]);
});

test('no line makes the parser throw', () => {
  const piece = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.constantFrom('PLACE', 'MOVE', 'EAST', 'Output:', '1', '-', ...' ,;.#/")'),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      for (const reason of play(pieces.join('')).mistakes) expect(reason).toMatch(/\w/);
    }),
    { numRuns: 2000 },
  );
});

test('a line of 60,000 empty values is one mistake', () => {
  expect(play(`${','.repeat(60_000)}PLACE`).mistakes).toEqual([expect.stringContaining('a comma')]);
});

import { describe, expect, test } from 'vitest';
import { play } from '../play.js';

const TURNS = /^a direction is not a command; LEFT and RIGHT turn the robot/;

describe.each([false, true])('with extended: %s', (extended) => {
  const reasonFor = (line) => play(line, { extended }).mistakes.join('\n');

  test.each(['east', 'WEST.', 'go north', 'MOVE north', 'face south', 'left, west'])(
    '%j is told how the robot turns',
    (line) => {
      expect(reasonFor(line)).toMatch(TURNS);
    },
  );

  test.each([
    ['The robot faces north', /^unknown command; HELP/],
    ['North is up', /^unknown command; HELP/],
    ['North side', /^unknown command; HELP/],
    ['PLACE NORTH', /^a value is missing/],
    [',NORTH', /start with a comma/],
  ])('%j is not', (line, reason) => {
    expect(reasonFor(line)).toMatch(reason);
  });

  test.each([
    ['PLACE (0,0,NORTH)', /^cannot use "\(0": X must be a whole number, in digits$/],
    ['Place your robot on the table', /^cannot use "your": X must be/],
    [
      'Place left of the table and move',
      /^cannot use "left": X must be a whole number, in digits$/,
    ],
    ['PLACE 1,2.5,EAST', /^cannot use "2.5": Y must be/],
    ['PLACE 0,0,UP', /^cannot use "UP": .*NORTH, EAST, SOUTH, WEST$/],
    ['PLACE 0,0,LEFT', /^cannot use "LEFT": unknown direction; .*WEST$/],
    ['PLACE 0,0,EAST 1.5 more', /^cannot use "1.5": /],
    ['EXIT move', /^cannot use "move": too many words; write EXIT$/],
    [`PLACE \x1b${'a'.repeat(99)},1,EAST`, /^cannot use "\\u\{1b\}a{14}\.\.\.": X must be/],
  ])('the first word refused in %j is quoted', (line, reason) => {
    expect(reasonFor(line)).toMatch(reason);
  });

  test.each([
    ['PLACE(0,0,NORTH)', '(', 'PLACE X,Y,F'],
    ["place(x, y, 'north')", '(', 'PLACE X,Y,F'],
    ['PLACE1,1,EAST', '1', 'PLACE X,Y,F'],
    ['PLACE1,1,UP', '1', 'PLACE X,Y,F'],
    ['PLACE: 1,1,EAST', ':', 'PLACE X,Y,F'],
    ['PLACE: NORTH', ':', 'PLACE X,Y,F'],
    ['[PLACE 1,1,EAST]', '[', 'PLACE X,Y,F'],
    ['MOVE2', '2', 'MOVE'],
    ['MOVE: 2', ':', 'MOVE'],
    ['left()', '(', 'LEFT'],
    ['<REPORT>', '>', 'REPORT'],
  ])('%j is told what touches its command, and how that is written', (line, sign, written) => {
    const name = extended ? ' [NAME]' : '';
    expect(reasonFor(line)).toBe(`"${sign}" is attached to the command; write ${written}${name}`);
  });

  test.each([
    'Report: the robot fell',
    'Place(s) that you can visit',
    'LEFT: turns the robot',
    '(right hand side)',
    'Placement(1)',
    'r.move()',
    '(move-it)',
    'Step1',
  ])('%j is left alone', (line) => {
    expect(reasonFor(line)).toMatch(/^unknown command; HELP/);
  });

  test.each([
    ['PLACE 1,1,1,EAST', '1'],
    ['PLACE 1 2 3 4 east', '3'],
    ['PLACE 1,1 facing EAST', 'facing'],
  ])('the direction in %j is not blamed', (line, refused) => {
    expect(reasonFor(line)).toContain(
      `cannot use "${refused}": the direction comes straight after Y; write PLACE X,Y,F`,
    );
  });

  test.each([
    'PLACE 1,1,1',
    'PLACE 1,1,1 MOVE',
    'PLACE 1,1,1 PLACE 2,2,EAST',
    'PLACE 1,1,SUOTH EAST',
  ])('the direction in %j is', (line) => {
    expect(reasonFor(line)).toContain('unknown direction');
  });

  test.each([
    String.raw`PLACE 0,0,NORTH\nREPORT`,
    String.raw`move\r\nleft\r\n`,
    String.raw`PLACE 0,0,NORTH \n MOVE`,
    String.raw`\nPLACE 1,2,EAST`,
  ])('in %s, the backslash and n are named', (line) => {
    expect(reasonFor(line)).toBe('\\n is not read as a line break; put ; between commands');
  });

  test.each([String.raw`C:\new\report`, String.raw`C:\nmoves`])('in %s, they are not', (line) => {
    expect(reasonFor(line)).toMatch(/^unknown command; HELP/);
  });

  test.each(['MOVE', 'PLACE 1,2,EAST', ' '])('%j in UTF-16 is told of its encoding', (line) => {
    expect(reasonFor(String(Buffer.from(line, 'utf16le')))).toMatch(/UTF-16.*save .* as UTF-8$/);
  });

  test('MOVE with a number is told to repeat itself', () => {
    expect(reasonFor('move 3')).toMatch(/^cannot use "3": .*to repeat it, write MOVE; MOVE$/);
  });

  test.each(['LEFT 90', 'REPORT 1', 'EXIT 0', 'MOVE 1,2'])('%j is told no such thing', (line) => {
    expect(reasonFor(line)).toMatch(/^cannot use "\d+": \w+ takes no number; write [^;]+$/);
  });
});

test.each(['BACK', 'forward', 'up'])('MOVE %s is told what MOVE, LEFT and RIGHT do', (word) => {
  expect(play(`MOVE ${word}`).mistakes).toEqual([
    `cannot use "${word}": MOVE alone goes forward; LEFT and RIGHT turn`,
  ]);
});

test.each([
  ['Move the robot', false],
  ['LEFT BACK', false],
  ['MOVE @da', true],
])('%j is not, with extended: %s', (line, extended) => {
  expect(play(line, { extended }).mistakes).toEqual([expect.not.stringContaining('forward')]);
});

test('a word is only guessed to be a name', () => {
  expect(play('Move Forward').mistakes[0]).toMatch(/if that is a robot's name, .*--extended/);
  expect(play('please move', { extended: true }).mistakes[0]).toMatch(/if please is a robot's/);
});

test('a direction is known in lower case, even with --case-sensitive', () => {
  const { mistakes } = play('move north\nplace north', { caseSensitive: true });
  expect(mistakes).toEqual([expect.stringMatching(TURNS), expect.stringContaining('capitals')]);
});

test.each(['obstacle', 'OBSTACLE 1', 'Obstacle 1, 2', 'ATTACK 1,2 Ada', 'map board', 'SPIN Ada'])(
  '%j needs --extended',
  (line) => {
    expect(play(line).mistakes).toEqual([expect.stringMatching(/^[A-Z]+ needs --extended$/)]);
  },
);

test.each([
  ['Obstacle detection comes later'],
  ['Obstacle detection'],
  ['Map of the table'],
  ['Remove the robot'],
  ['Block 2'],
  ['Undo is not supported'],
  ['Move the robot', { caseSensitive: true }],
])('the prose %j gets no hint', (line, dialect) => {
  expect(play(line, dialect).mistakes).toEqual(['unknown command; HELP lists the commands']);
});

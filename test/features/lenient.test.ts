import { describe, expect, test } from 'vitest';
import { play } from '../play.js';

describe.each([false, true])('with extended: %s', (extended) => {
  const lenient = { width: 5, height: 3, extended, lenient: true };

  test.each([
    ['PLACE', '0,0,NORTH', ['missing values filled in']],
    ['PLACE 3', '3,0,NORTH', ['missing values filled in']],
    ['PLACE 4,2,WEST', '4,2,WEST', []],
    ['PLACE 5,3,WEST', '4,2,WEST', ['moved onto the table']],
    [
      `PLACE -1,${'9'.repeat(400)},WEST 7`,
      '0,2,WEST',
      ['extra numbers dropped', 'moved onto the table'],
    ],
    ['PLACE 1,1,EAST; LEFT 2 -3', '1,1,NORTH', ['extra numbers dropped']],
    ['PLACE 1,1,EAST; MOVE 3', '2,1,EAST', ['extra numbers dropped']],
  ])('lenient repair %#', (command, position, repairs) => {
    const { output, steps } = play(`${command}; REPORT`, lenient);
    expect(output[0].split(' ').at(-1)).toBe(position);
    expect(steps.at(-2).statement.meaning.repairs ?? []).toEqual(repairs);
  });

  test.each([
    'Move the robot',
    'MOVE 2 far',
    'MOVE 1.5',
    'LEFT 2,,3',
    'PLACE 9.5',
    'PLACE 1,2,3',
    'PLACE EAST',
    'OBSTACLE 1',
    'OBSTACLE 9,9',
  ])('lenient leaves %s a mistake', (command) => {
    expect(play(`PLACE 1,1,EAST; ${command}`, lenient).kinds).toEqual(['done', 'mistake']);
  });

  test('case-sensitive takes capitals only, and says so', () => {
    const source = 'PLACE 0,0,EAST; move; PLACE 1,1,west\noutput: any case';
    expect(play(source, { extended, caseSensitive: true })).toMatchObject({
      kinds: ['done', 'mistake', 'mistake', 'expectation'],
      mistakes: [expect.stringMatching(/capitals.*MOVE/), expect.stringContaining('WEST')],
    });
  });
});

test('names keep their freedom of case, and may have numbers dropped after them', () => {
  const dialect = { extended: true, lenient: true, caseSensitive: true };
  const { output } = play('PLACE 0,0,EAST Ada 1; MOVE ada 2; REPORT ADA', dialect);
  expect(output).toEqual(["Ada's Position: 1,0,EAST"]);
});

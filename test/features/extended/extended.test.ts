import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as classic from '../../../src/core/commands.js';
import { extended } from '../../../src/features/extended/extended.js';
import { robotsOn, thingAt } from '../../../src/features/extended/board.js';
import { ADDED_COMMANDS } from '../../../src/features/extended/hint.js';
import {
  anyPlace,
  anySquare,
  anyTable,
  classicCommands,
  FIVE,
  play,
  playExtended,
} from '../../play.js';

const names = (source) => robotsOn(playExtended(source).state).map(({ name }) => name);

describe('names', () => {
  test.each([
    'constructor',
    'Zoë',
    'Zoe\u0308',
    'ロボ',
    'रोबोट',
    'r2-d_2',
    'Jump',
    'a'.repeat(32),
    '𐐨'.repeat(32),
  ])('%s is a name', (name) => {
    const { output } = playExtended(`PLACE 1,2,EAST ${name}; REPORT ${name.toUpperCase()}`);
    expect(output).toEqual([`${name}'s Position: 1,2,EAST`]);
  });

  test.each([
    ['Zoë', 'ZOE\u0308'],
    ['Straße', 'STRAẞE'],
    ['Ερμής', 'ΕΡΜΉΣ'],
  ])('%s and %s are one robot', (first, second) => {
    expect(names(`PLACE 0,0,EAST ${first}; PLACE 1,1,EAST ${second}`)).toEqual([first]);
  });

  test.each(['2x', '_x', 'a.b', 'a\x1b', 'a'.repeat(33), 'a'.repeat(300)])(
    'malformed name %#',
    (name) => {
      expect(playExtended(`PLACE 0,0,EAST ${name}`).mistakes).toEqual([
        expect.stringContaining('32'),
      ]);
    },
  );

  test.each(
    'board north east south west place move left right report help exit quit undo spin block remove obstacle attack map'.split(
      ' ',
    ),
  )('%s is reserved', (name) => {
    expect(playExtended(`PLACE 0,0,EAST ${name}`).mistakes).toEqual([
      expect.stringContaining('reserved'),
    ]);
  });

  test('a robot with no name gets the first unused one after the count of robots', () => {
    const two = 'PLACE 0,0,EAST r3; PLACE 0,1,EAST R4';
    expect(names(`${two}; PLACE 0,2,EAST`)).toEqual(['r3', 'R4', 'R5']);
    expect(names(`${two}; REMOVE R3; PLACE 0,2,EAST; PLACE 0,3,EAST`)).toEqual(['R4', 'R2', 'R3']);
  });

  test.each(['R02', 'R2x', 'RR2', 'R99999999999'])('%s does not take the name R2', (name) => {
    expect(names(`PLACE 0,0,EAST ${name}; PLACE 0,1,EAST`)).toEqual([name, 'R2']);
  });

  test('names go on past R9', () => {
    const source = Array.from({ length: 9 }, (_, i) => `PLACE ${i % 5},${Math.floor(i / 5)},EAST`);
    const all = names(`PLACE 4,4,EAST R11; ${source.join(';')}; PLACE 3,3,EAST`);
    expect(all.slice(-2)).toEqual(['R10', 'R12']);
  });

  test('robots keep the order in which they came on', () => {
    const three = 'PLACE 0,0,EAST C; PLACE 0,1,EAST B; PLACE 0,2,EAST A';
    expect(names(`${three}; PLACE 4,4,EAST c; REMOVE B; PLACE 0,1,EAST b`)).toEqual([
      'C',
      'A',
      'b',
    ]);
  });
});

test('HELP gives each command its usage and a sentence', () => {
  const { output } = playExtended('HELP');
  for (const line of output) expect(line).toMatch(/^[A-Z]+.* {2}[A-Z][a-z]+ /);
  expect(output).toContainEqual(expect.stringContaining('MAP [NAME|BOARD]'));
});

test('a classic run knows which commands the extended table adds, and their values', () => {
  const wordsOf = (commands) => commands.map(({ word }) => word).sort();
  const expected = wordsOf(extended(FIVE).commands);
  expect([...wordsOf(classic.COMMANDS), ...ADDED_COMMANDS.keys()].sort()).toEqual(expected);
  for (const { word, parameters } of extended(FIVE).commands) {
    if (ADDED_COMMANDS.has(word))
      expect(ADDED_COMMANDS.get(word)).toEqual(Object.values(parameters));
  }
});

describe('mistakes', () => {
  test.each([
    ['MOVE', /several robots.*name/],
    ['SPIN Eve', /no robot is named Eve.*PLACE/],
    ['MAP Eve', /no robot is named Eve/],
    ['PLACE 1,1,EAST', /1,1 is taken by Bob/],
    ['PLACE 2,3,EAST Ada', /2,3 is taken by a block/],
    ['PLACE 5,0,EAST Ada', /off the table/],
    ['PLACE 5,0,EAST Eve', /off the table/],
    ['OBSTACLE 0,0', /taken by Ada/],
    ['OBSTACLE 0,-1', /off the table/],
    ['ATTACK 1,1 Ada', /taken by Bob/],
    ['ATTACK 9,9 Ada', /off the table/],
    ['ATTACK 1', /a value is missing; write ATTACK X,Y \[NAME\]$/],
    ['REMOVE 2', /no number; write REMOVE \[NAME\]$/],
    ['Ada move', /write MOVE Ada$/],
    ['Turn right', /did you mean RIGHT/],
    ['Ada obstacle', /unknown command/],
    ['MOVE Ada Bob', /"Bob": too many words; write MOVE \[NAME\]$/],
    ['MOVE Ada REPORT', /"REPORT": too many words.*, or put ; between commands$/],
  ])('%s changes nothing and says why', (command, reason) => {
    const { steps, mistakes } = playExtended(
      `PLACE 0,0,EAST Ada; PLACE 1,1,EAST Bob; OBSTACLE 2,3; ${command}`,
    );
    expect(mistakes).toEqual([expect.stringMatching(reason)]);
    expect(steps[3].state).toBe(steps[2].state);
  });

  test('an empty table points to PLACE', () => {
    expect(playExtended('BLOCK').mistakes).toEqual([expect.stringContaining('start with PLACE')]);
  });

  test.each(['PLACE 3,3,EAST', 'BLOCK', 'OBSTACLE 3,3'])('%s counts towards the limit', (add) => {
    const nearlyFull = { ...playExtended('PLACE 0,0,EAST').state, thingCount: 999_999 };
    const run = playExtended(
      `${add}; OBSTACLE 4,4; PLACE 4,4,EAST; PLACE 0,1,EAST R1; BLOCK R1; REMOVE R1; OBSTACLE 4,4`,
      FIVE,
      nearlyFull,
    );
    expect(run.kinds.join(' ')).toBe('done mistake mistake done mistake done done');
    expect(run.mistakes[0]).toContain('1,000,000');
  });
});

test.each(['MOVE', 'BLOCK'])('%s bumps into robots, blocks and the edge', (word) => {
  const scene = 'PLACE 0,0,EAST Ada; PLACE 1,0,EAST Bob; OBSTACLE 0,1';
  expect(playExtended(`${scene}${`; ${word} Ada; LEFT Ada`.repeat(3)}`).bumps).toEqual(
    ['Bob', 'a block', 'the edge of the table'].map((thing) => `${thing} is in the way`),
  );
});

const anyCommands = fc.array(
  fc.oneof(
    anySquare.map((square) => `OBSTACLE ${square}`),
    ...[anyPlace, fc.constant('MOVE'), fc.constantFrom('LEFT', 'SPIN', 'BLOCK', 'REMOVE')].map(
      (command) =>
        fc.tuple(command, fc.constantFrom('', 'A', 'B', 'R2')).map((words) => words.join(' ')),
    ),
  ),
  { maxLength: 80, size: 'max' },
);

test('no two things share a square, and no state changes once it is made', () => {
  fc.assert(
    fc.property(anyTable, anyCommands, (table, commands) => {
      let state = extended(table).start;
      for (const command of commands) {
        const [before, copy] = [state, JSON.stringify(state)];
        state = playExtended(command, table, state).state;
        expect(JSON.stringify(before)).toBe(copy);

        const things = [...state.obstacles, ...robotsOn(state).flatMap((r) => [r, ...r.blocks])];
        const squares = Array.from({ length: table.width * table.height }, (_, i) => ({
          x: i % table.width,
          y: Math.floor(i / table.width),
        }));
        const show = ({ x, y }) => `${x},${y}`;
        const taken = squares.filter((square) => thingAt(state, square));
        expect(things.map(show).sort()).toEqual(taken.map(show).sort());
        expect(state.thingCount).toBe(things.length);
      }
    }),
  );
});

test('one named robot goes exactly where the classic one does', () => {
  const trail = ({ steps }) =>
    steps.map(({ outcome: { kind, robot } }) => [kind, robot?.x, robot?.y, robot?.facing]);
  fc.assert(
    fc.property(anyTable, classicCommands, (table, commands) => {
      const source = commands.join('\n');
      const named = source.replace(/PLACE.*/g, '$& Ada');
      expect(trail(playExtended(named, table))).toEqual(trail(play(source, table)));
    }),
  );
});

test.each([play, playExtended])('a PLACE that changes nothing gives back its state: %#', (run) => {
  const place = run === play ? 'PLACE 1,2,EAST' : 'PLACE 1,2,EAST Ada';
  const { steps } = run(`${place}; ${place.toLowerCase()}; ${place.replace('EAST', 'WEST')}`);
  expect(steps[1].state).toBe(steps[0].state);
  expect(steps[2].state).not.toBe(steps[1].state);
});

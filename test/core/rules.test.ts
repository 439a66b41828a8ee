import fc from 'fast-check';
import { expect, test } from 'vitest';
import { classic } from '../../src/world.js';
import { anyTable, classicCommands, FIVE, play } from '../play.js';

test.each(['5,0', '0,5', '-1,0', '0,-1', `${'9'.repeat(400)},0`])(
  'a 5 × 5 table refuses square %#, and the robot stays',
  (square) => {
    const { output, mistakes } = play(`PLACE 4,4,WEST; PLACE ${square},EAST; REPORT`);
    expect(output).toEqual(['4,4,WEST']);
    expect(mistakes).toEqual(['off the table; X runs from 0 to 4, Y from 0 to 4']);
  },
);

test('width and height are told apart', () => {
  const run = play('PLACE 6,1,EAST; PLACE 1,6,EAST; REPORT', { width: 7, height: 2 });
  expect(run.output).toEqual(['6,1,EAST']);
  expect(run.mistakes).toEqual(['off the table; X runs from 0 to 6, Y from 0 to 1']);
});

test.each(['MOVE', 'LEFT', 'RIGHT', 'REPORT'])('%s before PLACE points to PLACE', (command) => {
  expect(play(command).mistakes).toEqual([expect.stringContaining('PLACE')]);
});

test('the edge is a bump, not a mistake', () => {
  expect(play('PLACE 0,0,SOUTH; MOVE; REPORT')).toMatchObject({
    output: ['0,0,SOUTH'],
    bumps: [expect.stringContaining('edge')],
    mistakes: [],
  });
});

test('HELP, EXIT and QUIT need no robot', () => {
  const { kinds, output } = play('HELP; EXIT; HELP\nHELP');
  expect([...kinds, ...play('QUIT').kinds]).toEqual(['printed', 'exit', 'exit']);
  expect(output.map((line) => /^(.+?) {2,}\w/.exec(line)[1]).join(' ')).toBe(
    'PLACE X,Y,F MOVE LEFT RIGHT REPORT HELP EXIT QUIT',
  );
});

test("HELP's explanations start in one column", () => {
  const columns = play('HELP').output.map((line) => /^.+? {2,}/.exec(line)[0].length);
  expect(new Set(columns)).toEqual(new Set(['PLACE X,Y,F  '.length]));
});

test('the robot never leaves the table', () => {
  fc.assert(
    fc.property(anyTable, classicCommands, (table, commands) => {
      const { steps } = play(['PLACE 0,0,NORTH', ...commands].join('\n'), table);
      for (const { x, y } of steps.map(({ state }) => state.robot)) {
        expect(x >= 0 && x < table.width && y >= 0 && y < table.height).toBe(true);
      }
    }),
  );
});

test('a command never changes the state it was given', () => {
  fc.assert(
    fc.property(anyTable, classicCommands, (table, commands) => {
      let state = classic(table).start;
      for (const command of commands) {
        const copy = structuredClone(state);
        const next = play(command, table, state).state;
        expect(state).toEqual(copy);
        state = next;
      }
    }),
  );
});

test('the robot is found on its own square only', () => {
  const world = classic(FIVE);
  const { state } = play('PLACE 1,2,EAST');
  expect(world.thingAt(state, { x: 1, y: 2 })).toBe(state.robot);
  expect(world.thingAt(state, { x: 2, y: 1 })).toBeUndefined();
});

// Real programs that have to be stopped. runner.test.ts has many more, on a simulated clock.
import { expect, test } from 'vitest';
import { failures, judge, program, tryWalk } from '../solutions.js';

test.each(['floods', 'repeats'])('one that prints for ever passes: %s', async (traits) => {
  expect(await tryWalk(program(traits))).toMatchObject({ result: 'right' });
});

test.each(['plain', 'chatty'])('one that never exits is not waited for: %s', async (traits) => {
  expect(await tryWalk(program(`${traits},never-exits`))).toMatchObject({
    result: 'right',
    run: { ending: 'answered' },
  });
});

test('one that hangs at the west edge fails that rule', async () => {
  const hangs = program('hangs-at-west-edge');
  // If the machine seems slow, the walk is given the first run's limit, and waits it out.
  const { status, stdout } = await judge(hangs, { limits: { first: 10_000, later: 300 } });
  expect(status).toBe(1);
  expect(failures(stdout)).toEqual([
    {
      rule: expect.stringContaining('a MOVE off the table'),
      script: '  > PLACE 0,0,WEST\n  > MOVE\n  > REPORT\n',
      expected: '0,0,WEST',
      got: 'nothing',
      notes: expect.stringMatching(/^ {2}it was stopped after \d+ s\n$/),
    },
  ]);
});

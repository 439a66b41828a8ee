// Real programs that have to be stopped. runner.test.ts has many more, on a simulated clock.
import { expect, test } from 'vitest';
import { launcher, wasStopped } from '../../../../src/features/judge/process/launch.js';
import { runSolution } from '../solution.js';
import { failures, judge, program, tryWalk } from '../solutions.js';

test.each(['loops-on-error', 'loops-on-position'])(
  'one that prints for ever passes: %s',
  async (traits) => {
    expect(await tryWalk(program(traits))).toMatchObject({ result: 'right' });
  },
);

test.each(['plain', 'chatty'])('one that never exits is not waited for: %s', async (traits) => {
  expect(await tryWalk(program(`${traits},never-exits`))).toMatchObject({
    result: 'right',
    run: { ending: 'printed enough' },
  });
});

test('one that hangs at the west edge fails that rule', async () => {
  const start = launcher(program('hangs-at-west-edge'), new AbortController().signal);
  // Only a script that hangs needs a process.
  async function launch(script, wait) {
    const run = runSolution('hangs-at-west-edge', script);
    return wasStopped(run) ? start(script, wait) : run;
  }
  const { status, stdout } = await judge('robot', { launch, limits: { minTimeout: 300 } });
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

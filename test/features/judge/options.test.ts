// The judged program here is toy-robot itself, so these tests say nothing about the robot's rules.
// They check that the judge's cases and expected reports follow the same options as the program.
import { expect, test } from 'vitest';
import { robot } from '../../program.js';
import { judge, PASSED } from './solutions.js';

test.each([
  { flags: '--width 1 --height 1', settings: { width: 1, height: 1 } },
  {
    flags: '--width 1000000 --height 2 --lenient',
    settings: { width: 1e6, height: 2, lenient: true },
  },
  { flags: '--width 3 --height 7', settings: { width: 3, height: 7 } },
])('the judge applies $flags as the program does', async ({ flags, settings }) => {
  async function launch(script) {
    const args = ['--final', ...flags.split(' ')];
    const { status, ...streams } = await robot(args, { input: script.join('\n') });
    return { ...streams, ending: status, ms: 0 };
  }
  expect(await judge('toy-robot', { launch, ...settings })).toEqual(PASSED);
});

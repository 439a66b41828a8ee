// The judged program here is toy-robot itself, so these tests say nothing about the robot's rules.
// They check that the judge's cases and expected reports follow the same options as the program.
import { expect, test } from 'vitest';
import { robot } from '../../program.js';
import { judge, PASSED } from './solutions.js';

test.each([
  ['--width 1 --height 1', { width: 1, height: 1 }],
  ['--width 1000000 --height 2 --lenient', { width: 1e6, height: 2, lenient: true }],
  ['--width 3 --height 7', { width: 3, height: 7 }],
])('the judge applies %s as the program does', async (flags, settings) => {
  async function launch(script) {
    const args = ['--final', ...flags.split(' ')];
    const { status, ...streams } = await robot(args, { input: script.join('\n') });
    return { ...streams, ending: status, ms: 0 };
  }
  expect(await judge('toy-robot', { launch, ...settings })).toEqual(PASSED);
});

import { expect, test } from 'vitest';
import { robot } from '../../program.js';
import { judge, PASSED } from './solutions.js';

test.each([
  ['--width 1 --height 1', { width: 1, height: 1 }],
  ['--width 1000000 --height 2 --lenient', { width: 1e6, height: 2, lenient: true }],
  ['--width 3 --height 7', { width: 3, height: 7 }],
])('toy-robot passes its own judgement with %s', async (flags, settings) => {
  async function launch(script) {
    const args = ['--final', ...flags.split(' ')];
    const { status, ...streams } = await robot(args, { input: script.join('\n') });
    return { ...streams, ending: status, ms: 0 };
  }
  expect(await judge('toy-robot', { launch, ...settings })).toEqual(PASSED);
});

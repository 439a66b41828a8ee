import { expect, test, vi } from 'vitest';
import { robot } from '../../program.js';
import { PASSED } from './solutions.js';

// The judged command is toy-robot's own arguments, and it is run in process.
vi.mock('../../../src/features/judge/launch.js', async (original) => ({
  ...(await original()),
  launcher: (args) => async (script) => {
    const { status, ...streams } = await robot(args.split(' '), { input: script.join('\n') });
    return { ...streams, ending: status, ms: 0 };
  },
}));

test.each(['--width 1 --height 1', '--width 1000000 --height 2 --lenient', '--width 3 --height 7'])(
  'toy-robot passes its own judgement with %s',
  async (flags) => {
    expect(await robot([...flags.split(' '), '--judge', `--final ${flags}`])).toEqual(PASSED);
  },
);

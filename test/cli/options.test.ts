import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { OK, robot } from '../program.js';

test('--width and --height size the table', async () => {
  const input = 'PLACE 999998,0,EAST; MOVE; MOVE; LEFT; MOVE; REPORT';
  const run = await robot(['--width', '1000000', '--height', '1'], { input });
  expect(run).toEqual({ ...OK, stdout: '999999,0,NORTH\n' });
});

test.each(['--width 0', '--height 1000001', '--width 1e1', '--widht 3', '-f', '-f a b'])(
  '%s is refused in one line',
  async (args) => {
    const stderr = expect.stringMatching(/^toy-robot: [^\\\n]+\n$/);
    expect(await robot(args.split(' '))).toEqual({ status: 2, stdout: '', stderr });
  },
);

test('-h shows options, commands and examples; -V the version', async () => {
  const stdout = expect.stringMatching(
    /0,0 is the south-west[^]*--file[^]*PLACE X,Y,F[^]*Examples/,
  );
  expect(await robot(['-h'])).toEqual({ ...OK, stdout });
  expect(await robot(['-V'])).toEqual({ ...OK, stdout: `${manifest.version}\n` });
});

test.each([
  '--check -m',
  '--check --replay',
  '-m --replay',
  '-m a b',
  '--delay 5',
  '--replay --delay -1',
])('%s is bad usage', async (args) => {
  expect(await robot(args.split(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^.*--.*\n$/),
  });
});

import { expect, test } from 'vitest';
import { END, folder, robot, WALK } from '../../program.js';
import { terminal } from '../../screen.js';

test('shows each command and one drawing', async () => {
  const cwd = folder({ w: 'PLACE 0,0,SOUTH; MOVE\noops\nLEFT\nREPORT\nOutput: 0,0,EAST' });
  const term = terminal('--replay --delay 10 w', { cwd });
  await term.shows(/Position: 0,0,EAST\nstatus 0$/);
  expect(term.text()).toMatch(
    /^> PLACE.*\n> MOVE .*edge.*\n> oops\nw:2: .*\n> LEFT\n> REPORT\n0,0,EAST\n {3}0/,
  );
  expect(term.raw()).toContain('Position: 0,0,SOUTH');
  expect(term.squares()).toBe(25);
});

test('is an ordinary run with no terminal', async () => {
  const run = await robot(['--replay', '--delay', '600000'], { input: WALK });
  expect(run).toEqual({ status: 0, stdout: END, stderr: '' });
});

test('names each of several files as it starts', async () => {
  const term = terminal('--replay --delay 0 a b', {
    cwd: folder({ a: WALK, b: 'PLACE 0,0,EAST' }),
  });
  await term.shows(/^a:\n> PLACE[^]*3,3,NORTH\nb:\n> PLACE[^]*status 0$/);
});

import { expect, test } from 'vitest';
import { folder, OK, robot, WALK } from '../program.js';

test('each starts on an empty table, and EXIT ends only its own', async () => {
  const cwd = folder({ a: `${WALK}EXIT; REPORT\nREPORT`, b: 'REPORT' });
  const run = await robot(['-f', 'a', '-f', 'b'], { cwd });
  expect(run).toEqual({ ...OK, stderr: expect.stringMatching(/^b:1: .*PLACE.*\n$/) });
});

test('-f takes several files, which run in order', async () => {
  const cwd = folder({ a: 'PLACE 1,1,EAST; REPORT', b: 'PLACE 2,2,WEST; REPORT' });
  const run = await robot(['-f', 'b', 'a', '-q', '-f', 'b'], { cwd });
  expect(run).toEqual({ ...OK, stdout: '2,2,WEST\n1,1,EAST\n2,2,WEST\n' });
});

test('the end of an empty input ends the run', async () => {
  expect(await robot([])).toEqual({ ...OK, stdout: '' });
});

test('a blank line repeats nothing', async () => {
  expect(await robot([], { input: `${WALK}\n \n\n` })).toEqual(OK);
});

test('CR line ends give output and true line numbers', async () => {
  const run = await robot([], { input: `${WALK}oops\n`.replaceAll('\n', '\r') });
  expect(run).toEqual({ ...OK, stderr: expect.stringMatching(/^<stdin>:7: /) });
});

test.each([
  ['after a line end', Buffer.from(WALK)],
  ['touching the last command', Buffer.from(WALK.trimEnd())],
  ['after UTF-16', Buffer.from(`\ufeff${WALK.trimEnd()}`, 'utf16le')],
  ['between two files', Buffer.from(`PLACE 0,0,EAST\x1a\n\x1a${WALK}`)],
])('a Ctrl-Z byte %s changes nothing', async (_where, bytes) => {
  expect(await robot([], { input: Buffer.concat([bytes, Buffer.of(0x1a)]) })).toEqual(OK);
});

test('a UTF-16 file is found and read', async () => {
  const cwd = folder({ 'w.txt': Buffer.from(`\ufeff${WALK}`, 'utf16le') });
  expect(await robot(['w.txt'], { cwd })).toEqual(OK);
});

test.each([
  [['PLACE', '0,0,NORTH', 'MOVE', 'MOVE'], 1],
  [['place 0,0,north; report'], 1],
  [['MOVE;REPORT'], 1],
  [['--check', 'LEFT,RIGHT'], 1],
  [['-e', 'MAP'], 1],
  [['moves.txt', 'move.txt', 'left/a', 'MAP'], 0],
  [['report', 'gone'], 0],
])('the arguments %j are shown %i times how to pipe commands in', async (args, times) => {
  const { status, stderr } = await robot(args, { cwd: folder({ report: WALK }) });
  expect(status).toBe(2);
  expect(stderr).toMatch(/^toy-robot: cannot read /);
  expect(stderr.match(/echo ".*" \| toy-robot\n/g) ?? []).toHaveLength(times);
});

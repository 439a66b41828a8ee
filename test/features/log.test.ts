import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, robot, WALK } from '../program.js';
import { LACKS } from '../system.js';

const logIn = (cwd) => readFileSync(join(cwd, 'log'), 'utf8');

test.each(['kept\n', 'kept'])('adds the trace after %j, and warnings go on', async (log) => {
  const cwd = folder({ log });
  const input = `${WALK}oops; EXIT`;
  expect(await robot(['--log', 'log'], { cwd, input })).toEqual(await robot([], { input }));
  expect(logIn(cwd)).toBe(`kept\n${(await robot(['-d'], { input })).stderr}`);
});

test.each([
  WALK,
  'move',
  'PLACE A,B,NORTH',
  'JUMP\nMOVE',
  'oops; MOVE',
  'place 0,0,north Ada\nmove Ada',
  'MOVE # 10:30: go',
  `${'notes\n'.repeat(9)}MOVE`,
  `# My test\n\nExample a\n- ${WALK}`,
  `My own walk\nJUMP\n${WALK}`,
  Buffer.from(`\ufeff${WALK}`, 'utf16le'),
])('is refused, and left as it was, if it is a file of commands: %#', async (log) => {
  const cwd = folder({ log, 'b.txt': WALK });
  const stderr = "toy-robot: --log takes the log's path, but log is a file of commands\n";
  expect(await robot(['--log', 'log', 'b.txt'], { cwd })).toEqual({
    status: 2,
    stdout: '',
    stderr,
  });
  expect(readFileSync(join(cwd, 'log'))).toEqual(Buffer.from(log));
});

test.each([
  'Notes\nPlacement\n',
  `${'notes; '.repeat(10)}MOVE\n`,
  '%PDF-1.4\n',
  `${'notes\n'.repeat(10)}${WALK}`,
])('is added to other text: %j', async (log) => {
  const cwd = folder({ log });
  expect((await robot(['--log', 'log'], { cwd, input: WALK })).status).toBe(0);
  expect(logIn(cwd)).toContain(`${log}<stdin>:1: `);
});

test.each(['log', '-'])('is added to an earlier log named %s', async (name) => {
  const cwd = folder();
  const run = () => robot(['--log', name], { cwd, input: `MOVE LEFT\n${WALK}` });
  expect(await run()).toEqual(await run());
  expect(readFileSync(join(cwd, name), 'utf8').match(/\n/g)).toHaveLength(14);
});

test.each(['move #2.txt', 'place 1.txt', 'a; left; b'])(
  'is added to its trace of %s',
  async (name) => {
    const cwd = folder({ [name]: WALK });
    await robot(['--log', 'log', name], { cwd });
    expect((await robot(['--log', 'log', name], { cwd })).status).toBe(0);
    expect(logIn(cwd).match(/\n/g)).toHaveLength(12);
  },
);

test('ends with the mistake that stopped a strict run', async () => {
  const cwd = folder();
  await robot(['--log', 'log', '--strict'], { cwd, input: `${WALK}oops; MOVE` });
  expect(logIn(cwd)).toMatch(/^(.+\n){6}.*oops.*\n$/);
});

test.each([
  ['a whole run', ['--log', 'log']],
  ['a strict stop', ['--log', 'log', '--strict']],
  ['a refusal', ['--log', 'log', 'log']],
])('is closed after %s', async (_, args) => {
  const cwd = folder({ log: 'kept' });
  // The system hands out the lowest free descriptor, so one that is left open shows.
  const nextDescriptors = () => {
    const fds = [1, 2, 3].map(() => openSync(join(cwd, 'log')));
    for (const fd of fds) closeSync(fd);
    return fds;
  };
  const before = nextDescriptors();
  await robot(args, { cwd, input: 'oops' });
  expect(nextDescriptors()).toEqual(before);
});

test.for([
  ['.', 'folder'],
  ['no/where', 'no such file'],
  ['/dev/full', 'no space', LACKS.devFull],
])('%s cannot be written', async ([path, cause, isLacking = false], { skip }) => {
  skip(isLacking);
  const stderr = expect.stringMatching(new RegExp(`^toy-robot: .*${path}: .*${cause}.*\n$`));
  expect(await robot(['--log', path], { cwd: folder(), input: WALK })).toMatchObject({
    status: 2,
    stderr,
  });
});

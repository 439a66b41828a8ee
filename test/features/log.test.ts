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
  const cwd = folder({ log: WALK });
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

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { END, folder, robot, shell, start, WALK } from './program.js';

describe('--strict', () => {
  test('reports the first mistake, even with -q, and ends the whole run', () => {
    const cwd = folder({ a: `${WALK}MOVE; MOVE; oops; REPORT\noops`, b: WALK });
    const run = robot(['--strict', '-q', '--final', 'a', 'b'], { cwd });
    expect(run).toEqual({
      status: 1,
      stdout: END,
      stderr: expect.stringMatching(/^a:7: .*oops.*\n$/),
    });
  });

  test('is outranked by an unreadable input', () => {
    expect(robot(['--strict', 'gone', '-'], { input: 'oops' }).status).toBe(2);
  });

  test('conflicts with --lenient', () => {
    expect(robot(['--strict', '--lenient']).status).toBe(2);
  });
});

test('--final reports every robot of every input', () => {
  const cwd = folder({ a: 'PLACE 1,1,EAST; PLACE 0,0,WEST; EXIT; MOVE', empty: '' });
  expect(robot(['--final', 'a', 'empty', 'a'], { cwd }).stdout).toBe('0,0,WEST\n0,0,WEST\n');
  expect(robot(['--final', '-e', 'a'], { cwd }).stdout).toBe(
    "R1's Position: 1,1,EAST\nR2's Position: 0,0,WEST\n",
  );
});

describe('--debug', () => {
  test('gives each command its position, reason or repair', () => {
    const input = 'PLACE 9,9 # far\n\nMOVE; LEFT 2\nOutput: x\nOBSTACLE 0,0; \x07';
    expect(robot(['-d', '-e', '--lenient'], { input }).stderr.split('\n')).toEqual([
      "<stdin>:1: PLACE 9,9 -> R1's Position: 4,4,NORTH (repaired: missing values filled in, moved onto the table)",
      '<stdin>:3: MOVE -> ignored: the edge of the table is in the way',
      "<stdin>:3: LEFT 2 -> R1's Position: 4,4,WEST (repaired: extra numbers dropped)",
      '<stdin>:5: OBSTACLE 0,0 -> done',
      '<stdin>:5: \\u{7} -> ignored: unknown command; HELP lists the commands',
      '',
    ]);
  });

  test('is not capped', () => {
    expect(robot(['-d'], { input: 'oops\n'.repeat(30) }).stderr).toMatch(
      /^(<stdin>:\d+: .+\n){30}$/,
    );
  });
});

describe('--log', () => {
  const logIn = (cwd) => readFileSync(join(cwd, 'log'), 'utf8');

  test.each(['kept\n', 'kept'])('adds the trace after %j, and warnings go on', (log) => {
    const cwd = folder({ log });
    const input = `${WALK}oops; EXIT`;
    expect(robot(['--log', 'log'], { cwd, input })).toEqual(robot([], { input }));
    expect(logIn(cwd)).toBe(`kept\n${robot(['-d'], { input }).stderr}`);
  });

  test('ends with the mistake that stopped a strict run', () => {
    const cwd = folder();
    robot(['--log', 'log', '--strict'], { cwd, input: `${WALK}oops; MOVE` });
    expect(logIn(cwd)).toMatch(/^(.+\n){6}.*oops.*\n$/);
  });

  test.each([
    ['waiting for input', 1],
    ['waiting for its reader', 200_000],
  ])('is whole after Ctrl-C, %s', async (_, walks) => {
    const cwd = folder();
    const { child, answer, exited } = start(['--log', 'log'], { cwd });
    child.stdin.on('error', () => undefined).write(WALK.repeat(walks));
    await answer();
    child.stdout.pause();
    child.kill('SIGINT');
    expect(await exited).toEqual([null, 'SIGINT']);
    const lines = logIn(cwd).split('\n');
    expect(lines.pop()).toBe('');
    expect(lines.length).toBeGreaterThanOrEqual(6);
    expect(lines.at(-1)).toMatch(new RegExp(`^<stdin>:${lines.length}: .*(EAST|NORTH)$`));
  });

  test.each(['log ./log', 'soft log', 'log hard', 'log < soft', 'new ./new'])(
    '--log %s is refused',
    (args) => {
      const cwd = folder({ log: WALK });
      const run = shell(`ln -s log soft; ln log hard; toy-robot --log ${args}`, { cwd });
      expect(run).toEqual({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining('also the input'),
      });
      expect(logIn(cwd)).toBe(WALK);
      expect(readdirSync(cwd).sort()).toEqual(['hard', 'log', 'soft']);
    },
  );

  test('is not written over by output sent to the same file', () => {
    const cwd = folder();
    shell('toy-robot --log log > log', { cwd, input: WALK });
    expect(logIn(cwd)).toMatch(/^(<stdin>:\d: .+\n){6}3,3,NORTH\n$/);
  });

  test.each([
    ['.', 'folder'],
    ['no/where', 'no such file'],
    ...(existsSync('/dev/full') ? [['/dev/full', 'no space']] : []),
  ])('%s cannot be written', (path, cause) => {
    const stderr = expect.stringMatching(new RegExp(`^toy-robot: .*${path}: .*${cause}.*\n$`));
    expect(robot(['--log', path], { cwd: folder(), input: WALK })).toMatchObject({
      status: 2,
      stderr,
    });
  });
});

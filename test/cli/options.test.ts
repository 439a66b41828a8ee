import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { folder, OK, robot, WALK } from '../program.js';

test('--width and --height size the table', async () => {
  const input = 'PLACE 999998,0,EAST; MOVE; MOVE; LEFT; MOVE; REPORT';
  const run = await robot(['--width', '1000000', '--height', '1'], { input });
  expect(run).toEqual({ ...OK, stdout: '999999,0,NORTH\n' });
});

test.each(['--width 0', '--height 1000001', '--width 1e1', '--widht 3', '-f', 'a -f b'])(
  '%s is refused in one line',
  async (args) => {
    const stderr = expect.stringMatching(/^toy-robot: [^\\\n]+\n$/);
    expect(await robot(args.split(' '))).toEqual({ status: 2, stdout: '', stderr });
  },
);

test.each([
  ['-debug', 'debug'],
  ['-file a.txt', 'file'],
  ['a.txt -width=3', 'width'],
  ['-final', 'final'],
  ['-file', 'file'],
  ['-debug --judge ruby robot.rb', 'debug'],
  ['--judge ./robot --width 6 -lenient', 'lenient'],
  ['-help', 'help'],
  ['-judge ruby robot.rb', 'judge'],
])('%s is told of the option with two dashes, and nothing else', async (args, name) => {
  const stderr = `toy-robot: unknown option '-${name}' (Did you mean --${name}?)\n`;
  expect(await robot(args.split(' '))).toEqual({ status: 2, stdout: '', stderr });
});

test.each(['-de -x', 'debug --width 0', '--debug --width 0'])('%s is not', async (args) => {
  expect((await robot(args.split(' '))).stderr).not.toContain('--debug');
});

test('-final runs a file named inal, if there is one', async () => {
  expect(await robot(['-final'], { cwd: folder({ inal: WALK }) })).toEqual(OK);
});

test('-h shows options, commands and examples; -V the version', async () => {
  const stdout = expect.stringMatching(
    /0,0 is the south-west[^]*--file[^]*PLACE X,Y,F[^]*Examples/,
  );
  expect(await robot(['-h'])).toEqual({ ...OK, stdout });
  expect(await robot(['-V'])).toEqual({ ...OK, stdout: `${manifest.version}\n` });
});

test('--help explains {}, and names no file that only a clone has', async () => {
  const { stdout } = await robot(['--help']);
  expect(stdout.replace(/\s+/g, ' ')).toContain('write {} where that name goes');
  expect(stdout).not.toContain('fixtures');
});

test.each([
  '--check -m',
  '--check --replay',
  '-m --replay',
  '-m a b',
  '--check -i',
  '-i --replay',
  '-i a b',
  '--judge a --judge b',
  '--log --strict a',
  '--log -q',
  '--log -qd',
  '--log --',
  '--judge --help',
  '--log --width=3',
  '--delay 5',
  '--replay --delay -1',
])('%s is bad usage', async (args) => {
  expect(await robot(args.split(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^.*--.*\n$/),
  });
});

test.each([
  ['--verbose', true],
  ['-x', true],
  ['help', true],
  ['--judge ./robot --verbose', true],
  ['--widht 3', false],
  ['--delay 5', false],
  ['gone.txt', false],
])('whether %s points to --help: %s', async (args, points) => {
  const { status, stderr } = await robot(args.split(' '));
  expect([status, stderr.includes('--help')]).toEqual([2, points]);
});

test.each([
  ['--judge python3 -u robot.py', true],
  ['--judge python3 -m robot', true],
  ['--judge java -jar robot.jar', true],
  ['--judge pwsh -file robot.ps1', true],
  ['--width 6 --judge=java -jar robot.jar', true],
  ['--judge --lenient robot.js', false],
  ['--judge ./robot --width six', false],
  ['--judge ./robot --delay soon', false],
  ['--judge ./robot --widht 6', false],
  ['--judge ./robot --width', false],
  ['--check --judge ./robot', false],
  ['--check --judge=./robot', false],
  ['-e walk.txt --judge ./robot --lenient', false],
])('whether %s is told to use quotes: %s', async (args, isTold) => {
  const { status, stderr } = await robot(args.split(' '));
  expect([status, stderr.includes('needs quotes')]).toEqual([2, isTold]);
  expect(stderr).toMatch(/^toy-robot: .*\n$/);
});

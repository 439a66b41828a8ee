import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { NODE } from '../../../e2e/executable.js';
import { folder, robot, useTemporaryFolder } from '../../../program.js';
import { LACKS } from '../../../system.js';
import { runSolution } from '../solution.js';
import { judge, nodeCode, program } from '../solutions.js';

const ADVICE = {
  missing: /no such command/,
  forbidden: /could not run/,
  source: /source file needs its interpreter in front/,
  tried: /Judge it with/,
  last: /^Only its last position was found in its output\.$/m,
  fixed: /same positions for two different scripts/,
  list: /A report is X, Y[^]*PROGRAM \| FILTER[^]*docs\/judge\.md/,
};

function expectCannotJudge({ status, stdout, stderr }, evidence, advice) {
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(
    /^toy-robot: cannot judge .*no answer to REPORT.*\n.*\n {2}> PLACE 2,2,NORTH\n {2}> REPORT\n/,
  );
  expect(stderr).toMatch(evidence);
  const given = Object.keys(ADVICE).filter((key) => ADVICE[key].test(stderr));
  expect(given.join(' ')).toBe(advice);
}

const PRINTS_FOR_EVER = nodeCode(
  "while (!tty.isatty(1)) fs.writeSync(1, ('\\x07' + '0'.repeat(99) + os.EOL).repeat(99))",
);

test.concurrent.for([
  [
    'a missing command',
    'no-such-program',
    /error:\n {2}\| .*not (found\nIt exited with status 127|recognized)/,
    'missing',
  ],
  ['a missing command in a pipeline', 'no-such-program | cat', /not found/, 'missing', LACKS.sh],
  ['a missing path in a pipeline', './gone | cat', /gone: /, 'missing', LACKS.sh],
  ['a file that is no program', '/dev/null', /status 126/, 'forbidden', LACKS.executableBit],
  ['a missing script', `${NODE} gone.js {}`, /error:\n {2}\| Error: Cannot find module/, 'list'],
  [
    'endless output',
    `${PRINTS_FOR_EVER} {}`,
    /\| \\u\{7\}0+\n[^]*\nIt was stopped after 8 MiB/,
    'list',
  ],
  [
    "sh's redirection to standard error",
    `${program()} >&2`,
    /error:\n {2}\| 2,2,NORTH/,
    'tried',
    LACKS.sh,
  ],
])('%s cannot be judged', async ([, command, evidence, advice, isLacking = false], { skip }) => {
  skip(isLacking);
  expectCannotJudge(await judge(command), evidence, advice);
});

const prints = (stdout, ending = 0) => ({ stdout, stderr: '', ending, ms: 0 });
const logs = (stderr, ending = 0) => ({ stdout: '', stderr, ending, ms: 0 });
const lastPlace = (script) => script.findLast((line) => line.startsWith('PLACE')).slice(6);

// Each program is a function of its script, and of a number that differs in each run.
test.each([
  [
    'silent',
    () => prints(''),
    /output: nothing\n.*error: nothing\nIt exited with status 0/,
    'list',
  ],
  ['echoes', (script) => prints(script.join('\n')), /output:\n {2}\| PLACE 2,2,NORTH/, 'list'],
  ['robot.py', () => logs('/bin/sh: 1: robot.py: not found', 127), /status 127/, 'missing source'],
  [
    './robot.py',
    () => logs('/bin/sh: 1: ./robot.py: Permission denied', 126),
    /status 126/,
    'forbidden source',
  ],
  [
    'robot.rb',
    () => logs("'robot.rb' is not recognized as an internal or external command,", 1),
    /status 1\./,
    'missing source',
  ],
  [
    'direction-first',
    (script) => runSolution('direction-first', script),
    /\| Facing NORTH at 2 2/,
    'list',
  ],
  ['fixed-answer', () => prints('0,0,WEST'), /\| 0,0,WEST/, 'fixed list'],
  ['names-its-file {}', (_, n) => prints(`Reading /tmp/${n}`), /\| Reading \//, 'list'],
  [
    'complains',
    (script) => prints('Bad command\n'.repeat(script.length)),
    /\| Bad command/,
    'list',
  ],
  ['counts-runs {}', (_, n) => prints(`Run ${n}\n3,3,NORTH`), /\| 3,3,NORTH/, 'fixed list'],
  [
    'logs-runs {}',
    (_, n) => logs(`Run ${n} of /tmp/${n}/commands.txt: 3,3,NORTH`),
    /error:\n.*3,3,NORTH/,
    'fixed list',
  ],
  [
    'answers-and-fails {}',
    (_, n) => ({ ...logs(`${n} ${n} EAST`, 1), stdout: '3,3,NORTH' }),
    /status 1/,
    'fixed list',
  ],
  [
    'cannot-open {}',
    () => prints('Could not open it', 1),
    /output:\n {2}\| Could not open/,
    'list',
  ],
  [
    'quotes-an-error {}',
    ([line]) => logs(`not a number: ${line.slice(6)}`, 1),
    /not a number/,
    'list',
  ],
  [
    'quotes-each-line {}',
    (script) => prints(script.map((line) => `unknown: ${line.toLowerCase()}`).join('\n')),
    /unknown: place 0,0,west/,
    'list',
  ],
  [
    'is-slow-to-show-its-banner {}',
    (script) => (script[0].includes('EAST') ? prints('', 'timed out') : prints('Such as 0,0,WEST')),
    /Such as/,
    'list',
  ],
  [
    'last-place {}',
    (script) => prints(`1,1,EAST\n${lastPlace(script)}`),
    /\| 0,0,WEST/,
    'last list',
  ],
  [
    'initials,final',
    (script) => runSolution('initials,final', script),
    /\| 0,0,W\n {2}\| 0,0,WEST/,
    'last list',
  ],
  ['example-prompt', (script) => runSolution('initials,example-prompt', script), /2,2,N\n/, 'list'],
  ['place-prompt', (script) => runSolution('initials,place-prompt', script), /2,2,N\n/, 'list'],
])('the program %s cannot be judged', async (command, answer, evidence, advice) => {
  let runs = 100;
  const launch = async (script) => answer(script, runs++);
  expectCannotJudge(await judge(command, { launch }), evidence, advice);
});

test.each([
  ['"my robot.rb" -q', 'missing source'],
  ["'my robot.js'", 'missing source'],
  ['src/Robot.java {}', 'missing source'],
  ['./robot.ps1', 'missing source'],
  ['elixir robot.exs', 'missing'],
  ['python3.12 robot.py', 'missing'],
  ['robot.exe', 'missing'],
  ['./my.robot', 'missing'],
])('the missing command %s is told: %s', async (command, advice) => {
  const launch = async () => logs('/bin/sh: 1: it: not found', 127);
  expectCannotJudge(await judge(command, { launch }), /status 127/, advice);
});

const unknownToCmd = (name) => `'${name}' is not recognized as an internal or external command,`;

test.each([
  ['cd . && (DEBUG=1 "./my robot" -q) | cat', '/bin/sh: 1: ./my robot: not found', 0, 'missing'],
  ['tr a b | gone | cat', '/bin/sh: line 1: gone: command not found', 0, 'missing'],
  ['./gone | cat', '/bin/sh: ./gone: No such file or directory', 0, 'missing'],
  ['./gone', unknownToCmd('.'), 1, 'missing'],
  ['"my robot" {}', unknownToCmd('"my robot"'), 1, 'missing'],
  ['$ROBOT', '/bin/sh: 1: gone: not found', 127, 'missing'],
  ['python3 robot.py', 'sh: 1: cls: not found', 0, 'list'],
  ['node cls/robot.js cls', '/bin/sh: 1: cls: not found', 1, 'list'],
  ['python clear.py', unknownToCmd('clear'), 1, 'list'],
  ['./robot.sh', './robot.sh: line 9: pause: command not found', 127, 'list'],
  ['./robot.sh', './robot.sh: line 9: ./helper: No such file or directory', 127, 'list'],
  ['./robot.sh', './robot.sh: 9: ./helper: Permission denied', 126, 'list'],
  ['./robot.sh', './robot.sh:9: no such file or directory: ./helper', 127, 'list'],
  ['./robot', 'sh: cls: command not found', 127, 'list'],
  ['make && ./gone', 'robot.c:3:5: warning\n/bin/sh: 1: ./gone: not found', 127, 'missing'],
  ['./robot.py', "/usr/bin/env: 'python3': No such file or directory", 127, 'missing source'],
])('%s, which brings %j and status %i, is told: %s', async (command, error, status, advice) => {
  const launch = async () => logs(`${error}\n`, status);
  expectCannotJudge(await judge(command, { launch }), /\| /, advice);
});

/** What follows the line on how the program ended. */
async function adviceTo(answer) {
  const { stderr } = await judge('robot', { launch: async (script) => answer(script) });
  return stderr.split(/^It (?:exited|was stopped).*\n/m)[1];
}

test.each([
  ['opens with a menu', () => prints('1. Play\n2. Quit\nChoice? '.repeat(50), 'too much output')],
  ['reports on three lines', () => prints('X: 2\nY: 2\nFacing: NORTH\n')],
  ['meets the end of its input', () => logs('EOFError: EOF when reading a line', 1)],
  [
    'redraws what is typed',
    ([line]) => prints([...line].map((_, i) => line.slice(0, i)).join('\r')),
  ],
  ['waits', () => prints('', 'timed out')],
])('a program that %s is told what a silent one is', async (_behaviour, answer) => {
  expect(await adviceTo(answer)).toBe(await adviceTo(() => prints('')));
});

test('a fact is one line above the same list', async () => {
  expect(await adviceTo(() => prints('Example output: 3,3,NORTH\nStart? (y/n) '))).toBe(
    `It gave the same positions for two different scripts.\n${await adviceTo(() => prints(''))}`,
  );
});

test('the page of recipes is named by a path that exists', async () => {
  const { stderr } = await robot(['--judge', 'echo {}']);
  expect(readFileSync(/recipes in (.+)\n$/.exec(stderr)[1], 'utf8')).toContain('## Recipes');
});

test.each([true, false])('a wait is explained on a terminal only: %j', async (explainsWaits) => {
  async function launch(_script, { timeout }) {
    // This timer is the longer, so the notice's comes first.
    await sleep(20);
    return { ...prints('', 'timed out'), ms: timeout };
  }
  const limits = { first: 3000, waitNotice: 10 };
  const { stderr } = await judge('robot', { launch, limits, explainsWaits });
  expect(stderr.startsWith('toy-robot: still judging')).toBe(explainsWaits);
  expect(stderr).toMatch(/It was stopped after \d s\./);
});

test.each([
  [
    'answered',
    /^toy-robot: the program never exits.* timeout.*closing word such as EXIT.*judge\.md/,
  ],
  [0, /^toy-robot: still judging/],
])('the wait for a program whose runs end in %j is explained', async (ending, explanation) => {
  async function launch(script) {
    // This timer is the longer, so the notice's comes first.
    if (script.includes('JUMP')) await sleep(20);
    return { ...runSolution('plain', script), ending };
  }
  const { stderr } = await judge('robot', {
    launch,
    limits: { waitNotice: 10 },
    explainsWaits: true,
  });
  expect(stderr).toMatch(explanation);
});

test('a missing temporary folder is named', async () => {
  const missing = join(folder(), 'no', 'such');
  const run = robot(['--judge', `${program()} {}`]);
  useTemporaryFolder(missing);
  expect(await run).toEqual({
    status: 2,
    stdout: '',
    stderr: `toy-robot: cannot use the temporary folder ${missing}: no such file or directory\n`,
  });
});

test.each(['a.txt', '-f a.txt', '-e', '-q', '--check', '--strict', '--log log', '--delay 5', '-m'])(
  '--judge with %s is bad usage',
  async (args) => {
    const stderr = expect.stringMatching(/^toy-robot: (?!.*quotes).*--judge.*\n$/);
    const run = await robot(['--judge', program(), ...args.split(' ')]);
    expect(run).toEqual({ status: 2, stdout: '', stderr });
  },
);

test('--judge needs a command', async () => {
  expect(await robot(['--judge', ' '])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs a command'),
  });
});

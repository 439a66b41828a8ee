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
  unstarted: /could not start/,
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
  {
    name: 'a missing command',
    command: 'no-such-program',
    evidence: /error:\n {2}\| .*not (found\nIt exited with status 127|recognized)/,
    advice: 'missing',
  },
  {
    name: 'a missing command in a pipeline',
    command: 'no-such-program | cat',
    evidence: /not found/,
    advice: 'missing',
    isLacking: LACKS.sh,
  },
  {
    name: 'a missing path in a pipeline',
    command: './gone | cat',
    evidence: /gone: /,
    advice: 'missing',
    isLacking: LACKS.sh,
  },
  {
    name: 'a file that is no program',
    command: '/dev/null',
    evidence: /status 126/,
    advice: 'forbidden',
    isLacking: LACKS.executableBit,
  },
  {
    name: 'a missing script',
    command: `${NODE} gone.js {}`,
    evidence: /error:\n {2}\| Error: Cannot find module/,
    advice: 'list',
  },
  {
    name: 'endless output',
    command: `${PRINTS_FOR_EVER} {}`,
    evidence: /\| \\u\{7\}0+\n[^]*\nIt was stopped after 8 MiB/,
    advice: 'list',
  },
  {
    name: "sh's redirection to standard error",
    command: `${program()} >&2`,
    evidence: /error:\n {2}\| 2,2,NORTH/,
    advice: 'tried',
    isLacking: LACKS.sh,
  },
])('$name cannot be judged', async ({ command, evidence, advice, isLacking = false }, { skip }) => {
  skip(isLacking);
  expectCannotJudge(await judge(command), evidence, advice);
});

const prints = (stdout, ending = 0) => ({ stdout, stderr: '', ending, ms: 0 });
const logs = (stderr, ending = 0) => ({ stdout: '', stderr, ending, ms: 0 });
const lastPlace = (script) => script.findLast((line) => line.startsWith('PLACE')).slice(6);

// Each program is a function of its script, and of a number that differs in each run.
test.each([
  {
    command: 'silent',
    answer: () => prints(''),
    evidence: /output: nothing\n.*error: nothing\nIt exited with status 0/,
    advice: 'list',
  },
  {
    command: 'echoes',
    answer: (script) => prints(script.join('\n')),
    evidence: /output:\n {2}\| PLACE 2,2,NORTH/,
    advice: 'list',
  },
  {
    command: 'robot.py',
    answer: () => logs('/bin/sh: 1: robot.py: not found', 127),
    evidence: /status 127/,
    advice: 'missing source',
  },
  {
    command: './robot.py',
    answer: () => logs('/bin/sh: 1: ./robot.py: Permission denied', 126),
    evidence: /status 126/,
    advice: 'forbidden source',
  },
  {
    command: 'robot.rb',
    answer: () => logs("'robot.rb' is not recognized as an internal or external command,", 1),
    evidence: /status 1\./,
    advice: 'missing source',
  },
  {
    command: 'direction-first',
    answer: (script) => runSolution('direction-first', script),
    evidence: /\| Facing NORTH at 2 2/,
    advice: 'list',
  },
  {
    command: 'fixed-answer',
    answer: () => prints('0,0,WEST'),
    evidence: /\| 0,0,WEST/,
    advice: 'fixed list',
  },
  {
    command: 'names-its-file {}',
    answer: (_, n) => prints(`Reading /tmp/${n}`),
    evidence: /\| Reading \//,
    advice: 'list',
  },
  {
    command: 'complains',
    answer: (script) => prints('Bad command\n'.repeat(script.length)),
    evidence: /\| Bad command/,
    advice: 'list',
  },
  {
    command: 'counts-runs {}',
    answer: (_, n) => prints(`Run ${n}\n3,3,NORTH`),
    evidence: /\| 3,3,NORTH/,
    advice: 'fixed list',
  },
  {
    command: 'logs-runs {}',
    answer: (_, n) => logs(`Run ${n} of /tmp/${n}/commands.txt: 3,3,NORTH`),
    evidence: /error:\n.*3,3,NORTH/,
    advice: 'fixed list',
  },
  {
    command: 'answers-and-fails {}',
    answer: (_, n) => ({ ...logs(`${n} ${n} EAST`, 1), stdout: '3,3,NORTH' }),
    evidence: /status 1/,
    advice: 'fixed list',
  },
  {
    command: 'cannot-open {}',
    answer: () => prints('Could not open it', 1),
    evidence: /output:\n {2}\| Could not open/,
    advice: 'list',
  },
  {
    command: 'quotes-an-error {}',
    answer: ([line]) => logs(`not a number: ${line.slice(6)}`, 1),
    evidence: /not a number/,
    advice: 'list',
  },
  {
    command: 'quotes-each-line {}',
    answer: (script) => prints(script.map((line) => `unknown: ${line.toLowerCase()}`).join('\n')),
    evidence: /unknown: place 0,0,west/,
    advice: 'list',
  },
  {
    command: 'is-slow-to-show-its-banner {}',
    answer: (script) =>
      script[0].includes('EAST') ? prints('', 'timed out') : prints('Such as 0,0,WEST'),
    evidence: /Such as/,
    advice: 'list',
  },
  {
    command: 'last-place {}',
    answer: (script) => prints(`1,1,EAST\n${lastPlace(script)}`),
    evidence: /\| 0,0,WEST/,
    advice: 'last list',
  },
  {
    command: 'initials,final',
    answer: (script) => runSolution('initials,final', script),
    evidence: /\| 0,0,W\n {2}\| 0,0,WEST/,
    advice: 'last list',
  },
  {
    command: 'example-prompt',
    answer: (script) => runSolution('initials,example-prompt', script),
    evidence: /2,2,N\n/,
    advice: 'list',
  },
  {
    command: 'place-prompt',
    answer: (script) => runSolution('initials,place-prompt', script),
    evidence: /2,2,N\n/,
    advice: 'list',
  },
])('the program $command cannot be judged', async ({ command, answer, evidence, advice }) => {
  let runs = 100;
  const launch = async (script) => answer(script, runs++);
  expectCannotJudge(await judge(command, { launch }), evidence, advice);
});

test.each([
  { command: '"my robot.rb" -q', advice: 'missing source' },
  { command: "'my robot.js'", advice: 'missing source' },
  { command: 'src/Robot.java {}', advice: 'missing source' },
  { command: './robot.ps1', advice: 'missing source' },
  { command: 'elixir robot.exs', advice: 'missing' },
  { command: 'python3.12 robot.py', advice: 'missing' },
  { command: 'robot.exe', advice: 'missing' },
  { command: './my.robot', advice: 'missing' },
])('the missing command $command is told: $advice', async ({ command, advice }) => {
  const launch = async () => logs('/bin/sh: 1: it: not found', 127);
  expectCannotJudge(await judge(command, { launch }), /status 127/, advice);
});

const unknownToCmd = (name) => `'${name}' is not recognized as an internal or external command,`;

test.each([
  {
    command: 'cd . && (DEBUG=1 "./my robot" -q) | cat',
    error: '/bin/sh: 1: ./my robot: not found',
    status: 0,
    advice: 'missing',
  },
  {
    command: 'tr a b | gone | cat',
    error: '/bin/sh: line 1: gone: command not found',
    status: 0,
    advice: 'missing',
  },
  {
    command: './gone | cat',
    error: '/bin/sh: ./gone: No such file or directory',
    status: 0,
    advice: 'missing',
  },
  { command: './gone', error: unknownToCmd('.'), status: 1, advice: 'missing' },
  { command: '"my robot" {}', error: unknownToCmd('"my robot"'), status: 1, advice: 'missing' },
  { command: '$ROBOT', error: '/bin/sh: 1: gone: not found', status: 127, advice: 'missing' },
  { command: 'python3 robot.py', error: 'sh: 1: cls: not found', status: 0, advice: 'list' },
  {
    command: 'node cls/robot.js cls',
    error: '/bin/sh: 1: cls: not found',
    status: 1,
    advice: 'list',
  },
  { command: 'python clear.py', error: unknownToCmd('clear'), status: 1, advice: 'list' },
  {
    command: './robot.sh',
    error: './robot.sh: line 9: pause: command not found',
    status: 127,
    advice: 'list',
  },
  {
    command: './robot.sh',
    error: './robot.sh: line 9: ./helper: No such file or directory',
    status: 127,
    advice: 'list',
  },
  {
    command: './robot.sh',
    error: './robot.sh: 9: ./helper: Permission denied',
    status: 126,
    advice: 'list',
  },
  {
    command: './robot.sh',
    error: './robot.sh:9: no such file or directory: ./helper',
    status: 127,
    advice: 'list',
  },
  { command: './robot', error: 'sh: cls: command not found', status: 127, advice: 'list' },
  {
    command: 'make && ./gone',
    error: 'robot.c:3:5: warning\n/bin/sh: 1: ./gone: not found',
    status: 127,
    advice: 'missing',
  },
  {
    command: './robot.py',
    error: "/usr/bin/env: 'python3': No such file or directory",
    status: 127,
    advice: 'unstarted source',
  },
  {
    command: 'python3 robot.py',
    error: 'Python was not found; run without arguments to install from the Microsoft Store',
    status: 9009,
    advice: 'unstarted',
  },
  { command: 'robot.cmd', error: unknownToCmd('clear'), status: 9009, advice: 'list' },
  { command: 'gone', error: unknownToCmd('gone'), status: 9009, advice: 'missing' },
  {
    command: 'bash gone.sh',
    error: 'bash: gone.sh: No such file or directory',
    status: 127,
    advice: 'unstarted',
  },
  { command: 'bash src', error: 'src: src: Is a directory', status: 126, advice: 'unstarted' },
  {
    command: './robot',
    error:
      './robot: error while loading shared libraries: libx.so.1: cannot open shared object file',
    status: 127,
    advice: 'unstarted',
  },
])(
  '$command, which brings $error and status $status, is told: $advice',
  async ({ command, error, status, advice }) => {
    const launch = async () => logs(`${error}\n`, status);
    expectCannotJudge(await judge(command, { launch }), /\| /, advice);
  },
);

/** What follows the line on how the program ended. */
async function adviceTo(answer) {
  const { stderr } = await judge('robot', { launch: async (script) => answer(script) });
  return stderr.split(/^It (?:exited|was stopped).*\n/m)[1];
}

test.each([
  {
    behaviour: 'opens with a menu',
    answer: () => prints('1. Play\n2. Quit\nChoice? '.repeat(50), 'too much output'),
  },
  { behaviour: 'reports on three lines', answer: () => prints('X: 2\nY: 2\nFacing: NORTH\n') },
  {
    behaviour: 'meets the end of its input',
    answer: () => logs('EOFError: EOF when reading a line', 1),
  },
  {
    behaviour: 'redraws what is typed',
    answer: ([line]) => prints([...line].map((_, i) => line.slice(0, i)).join('\r')),
  },
  { behaviour: 'waits', answer: () => prints('', 'timed out') },
])('a program that $behaviour is told what a silent one is', async ({ answer }) => {
  expect(await adviceTo(answer)).toBe(await adviceTo(() => prints('')));
});

test.each([
  { printed: '2 2 NORTH 0 0 WEST', quoted: '2 2 NORTH 0 0 WEST' },
  { printed: 'a b c d e f g h i a', quoted: 'a b c d e f g h i a' },
  { printed: 'a b c d e f g h i j k', quoted: 'a b c d e ... g h i j k' },
])('standard output is shown in order, up to ten lines: $printed', async ({ printed, quoted }) => {
  const launch = async () => prints(printed.replaceAll(' ', '\n'));
  const { stderr } = await judge('robot', { launch });
  expect(stderr.match(/(?<=^ {2}\| ).*/gm).join(' ')).toBe(quoted);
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
  const limits = { longTimeout: 3000, waitNotice: 10 };
  const { stderr } = await judge('robot', { launch, limits, explainsWaits });
  expect(stderr.startsWith('toy-robot: still judging')).toBe(explainsWaits);
  expect(stderr).toMatch(/It was stopped after \d s\./);
});

test.each([
  {
    ending: 'printed enough',
    explanation:
      /^toy-robot: the program never exits.* timeout.*closing word such as EXIT.*judge\.md/,
  },
  { ending: 0, explanation: /^toy-robot: still judging/ },
])(
  'the wait for a program whose runs end in $ending is explained',
  async ({ ending, explanation }) => {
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
  },
);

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

test.each(['-f a.txt -e', '-e', '-q', '--check', '--log log', '--delay 5', '-m'])(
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

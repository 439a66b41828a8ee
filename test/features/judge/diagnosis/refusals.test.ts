import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { NODE } from '../../../e2e/executable.js';
import { folder, robot, useTemporaryFolder } from '../../../program.js';
import { IS_WINDOWS, LACKS } from '../../../system.js';
import { runSolution } from '../solution.js';
import { judge, nodeCode, program } from '../solutions.js';

const COPY = IS_WINDOWS ? 'copy /y' : 'cp';
const ADVICE = {
  missing: /no such command/,
  forbidden: /could not run/,
  source: /source file needs its interpreter in front/,
  tried: /Judge it with/,
  last: /must answer each REPORT/,
  error: /ended with an error/,
  fixed: new RegExp(
    String.raw`may read a fixed file.*\n.*put \{\} in its place.*\n.*put ${COPY} \{\} FILE &&.*writes over that file`,
  ),
  loops: /does not stop at the end of its input.*menu.*closing word/,
  stopped: /flushed/,
  filter: /A report is X, Y.*spelt out, in that order.*\n.*a filter can rewrite/,
  file: /in a file: write \{\}.*\nOr /,
  form: /in another form/,
  recipes: /docs\/judge\.md/,
};

function expectRefusal({ status, stdout, stderr }, evidence, advice) {
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(
    /^toy-robot: cannot judge .*no answer to REPORT.*\n.*\n {2}> PLACE 2,2,NORTH\n {2}> REPORT\n/,
  );
  expect(stderr).toMatch(evidence);
  const given = Object.keys(ADVICE).filter((key) => ADVICE[key].test(stderr));
  expect(given.join(' ')).toBe(advice);
}

const FLOODS = nodeCode(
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
  ['a file that is no program', '/dev/null', /status 126/, 'forbidden', LACKS.executableBit],
  [
    'a missing script',
    `${NODE} gone.js {}`,
    /error:\n {2}\| Error: Cannot find module/,
    'error recipes',
  ],
  ['a flood', `${FLOODS} {}`, /\| \\u\{7\}0+\n[^]*\nIt was stopped after 8 MiB/, 'loops recipes'],
  [
    "sh's redirection to standard error",
    `${program()} >&2`,
    /error:\n {2}\| 2,2,NORTH/,
    'tried',
    LACKS.sh,
  ],
])('%s cannot be judged', async ([, command, evidence, advice, isLacking = false], { skip }) => {
  skip(isLacking);
  expectRefusal(await judge(command), evidence, advice);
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
    'file form recipes',
  ],
  [
    'echoes',
    (script) => prints(script.join('\n')),
    /output:\n {2}\| PLACE 2,2,NORTH/,
    'file form recipes',
  ],
  ['robot.py', () => logs('sh: 1: robot.py: not found', 127), /status 127/, 'missing source'],
  [
    './robot.py',
    () => logs('sh: 1: ./robot.py: Permission denied', 126),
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
    'filter recipes',
  ],
  ['fixed-answer', () => prints('0,0,WEST'), /\| 0,0,WEST/, 'fixed recipes'],
  ['names-its-file {}', (_, n) => prints(`Reading /tmp/${n}`), /\| Reading \//, 'form recipes'],
  [
    'complains',
    (script) => prints('Bad command\n'.repeat(script.length)),
    /\| Bad command/,
    'file form recipes',
  ],
  ['counts-runs {}', (_, n) => prints(`Run ${n}\n3,3,NORTH`), /\| 3,3,NORTH/, 'fixed recipes'],
  [
    'logs-runs {}',
    (_, n) => logs(`Run ${n} of /tmp/${n}/commands.txt: 3,3,NORTH`),
    /error:\n.*3,3,NORTH/,
    'fixed recipes',
  ],
  [
    'answers-and-fails {}',
    (_, n) => ({ ...logs(`${n} ${n} EAST`, 1), stdout: '3,3,NORTH' }),
    /status 1/,
    'fixed recipes',
  ],
  [
    'cannot-open {}',
    () => prints('Could not open it', 1),
    /output:\n {2}\| Could not open/,
    'error recipes',
  ],
  ['quotes-an-error {}', () => logs('not a number: 2,2,NORTH', 1), /not a number/, 'error recipes'],
  [
    'last-place {}',
    (script) => prints(`1,1,EAST\n${lastPlace(script)}`),
    /\| 0,0,WEST/,
    'last recipes',
  ],
  [
    'example-prompt',
    (script) => runSolution('initials,example-prompt', script),
    /2,2,N\n/,
    'filter recipes',
  ],
  [
    'place-prompt',
    (script) => runSolution('initials,place-prompt', script),
    /2,2,N\n/,
    'filter recipes',
  ],
])('the program %s cannot be judged', async (command, answer, evidence, advice) => {
  let runs = 100;
  const launch = async (script) => answer(script, runs++);
  expectRefusal(await judge(command, { launch }), evidence, advice);
});

test.each([
  ['"my robot.rb" -q', 'missing source'],
  ["'my robot.js'", 'missing source'],
  ['src/Robot.java {}', 'missing source'],
  ['elixir robot.exs', 'missing'],
  ['python3.12 robot.py', 'missing'],
  ['robot.exe', 'missing'],
  ['./my.robot', 'missing'],
])('the missing command %s is told: %s', async (command, advice) => {
  const launch = async () => logs('sh: 1: it: not found', 127);
  expectRefusal(await judge(command, { launch }), /status 127/, advice);
});

/** Prints `answer` for each PLACE, with X, Y and F for its values. */
const answering = (answer) => (script) =>
  script
    .filter((line) => line.startsWith('PLACE'))
    .map((line) => line.trim().slice(6).split(','))
    .map(([X, Y, F]) => answer.replace(/[XYF]/g, (name) => ({ X, Y, F })[name]))
    .join('\n');

test.each([
  ['x=X.0 y=Y.0 heading=90', prints, 'filter recipes'],
  ['F (X, Y)', logs, 'filter recipes'],
  ['cannot open commands.txt', prints, 'file form recipes'],
  ['unknown: place X,Y,F', prints, 'file form recipes'],
  ['F: bad line X of 4', prints, 'file form recipes'],
  ['00:00 F is no file in /tmp/aXbY', prints, 'file form recipes'],
  ['0 errors, 0 warnings', prints, 'file form recipes'],
])('a filter is advised only for coordinates that were due: %s', async (answer, on, advice) => {
  const launch = async (script) => on(answering(answer)(script));
  expectRefusal(await judge('robot', { launch }), /\| /, advice);
});

test('the page of recipes is named by a path that exists', async () => {
  const { stderr } = await robot(['--judge', 'echo {}']);
  expect(readFileSync(/recipes in (.+)\n$/.exec(stderr)[1], 'utf8')).toContain('## Recipes');
});

test.each([true, false])('a wait is explained on a terminal only: %j', async (explainsWaits) => {
  async function launch(_script, { timeout }) {
    // This timer is the longer, so the reminder's comes first.
    await sleep(20);
    return { ...prints('', 'timed out'), ms: timeout };
  }
  const limits = { first: 3000, reminder: 10 };
  const { stderr } = await judge('robot', { launch, limits, explainsWaits });
  expect(stderr.startsWith('toy-robot: still judging')).toBe(explainsWaits);
  expect(stderr).toMatch(/It was stopped after \d s\.\n.*flushed/);
});

test.each([
  [
    'answered',
    /^toy-robot: the program never exits.* time-out; a closing word is quicker.*judge\.md/,
  ],
  [0, /^toy-robot: still judging/],
])('the wait for a program whose runs end in %j is explained', async (ending, explanation) => {
  async function launch(script) {
    // This timer is the longer, so the reminder's comes first.
    if (script.includes('JUMP')) await sleep(20);
    return { ...runSolution('plain', script), ending };
  }
  const { stderr } = await judge('robot', {
    launch,
    limits: { reminder: 10 },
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

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folder, robot } from '../../../program.js';
import { runSolution } from '../solution.js';
import { awk, judge } from '../solutions.js';

const ADVICE = {
  missing: /no such command/,
  forbidden: /could not run/,
  tried: /Judge it with/,
  last: /must answer each REPORT/,
  error: /ended with an error/,
  fixed:
    /may read a fixed file.*\n.*put \{\} in its place.*\n.*cp \{\} FILE &&.*writes over that file/,
  loops: /does not stop at the end of its input.*menu.*closing word/,
  stopped: /flushed/,
  form: /A report is X, Y.*\n.*in another form/,
  file: /in a file: write \{\}/,
  recipes: /docs\/judge\.md/,
};

// Each terminal recipe waits 2 s for a program that reads nothing, so these wait together.
test.concurrent.each([
  ['no-such-program', /error:\n {2}\| .*not found\nIt exited with status 127/, 'missing'],
  ['no-such-program | cat', /not found/, 'missing'],
  ['/dev/null', /status 126/, 'forbidden'],
  ['true', /output: nothing\n.*error: nothing\nIt exited with status 0/, 'form file recipes'],
  ['cat', /output:\n {2}\| PLACE 2,2,NORTH/, 'form file recipes'],
  ['cat > /dev/null; echo 0,0,WEST', /\| 0,0,WEST/, 'fixed recipes'],
  ['echo Reading {}', /\| Reading \//, 'form recipes'],
  ["sed 's/.*/Bad command/'", /\| Bad command/, 'form file recipes'],
  ['echo "Run $$ of {}"; echo 3,3,NORTH', /\| 3,3,NORTH/, 'fixed recipes'],
  ['echo "Run $$ of {}: 3,3,NORTH" >&2', /error:\n.*3,3,NORTH/, 'fixed recipes'],
  ['echo 3,3,NORTH; echo "$$ $$ EAST {}" >&2; exit 1', /status 1/, 'fixed recipes'],
  ['node gone.js {}', /error:\n {2}\| Error: Cannot find module/, 'error recipes'],
  ['echo Could not open {}; exit 1', /output:\n {2}\| Could not open/, 'error recipes'],
  ['echo "{}: not a number: 2,2,NORTH" >&2; exit 1', /not a number/, 'error recipes'],
  ['echo 1,1,EAST; grep PLACE {} | tail -n 1 | cut -c 7-', /\| 0,0,WEST/, 'last recipes'],
  [
    'test -t 1 || yes "$(printf "\\007%099d")" # {}',
    /\| \\u\{7\}0+\n[^]*\nIt was stopped after 8 MiB/,
    'loops recipes',
  ],
  [`${awk()} >&2`, /error:\n {2}\| 2,2,NORTH/, 'tried'],
  [awk('initials,example-prompt'), /2,2,N\n/, 'form file recipes'],
  [awk('initials,place-prompt'), /2,2,N\n/, 'form file recipes'],
])('%s cannot be judged', async (command, evidence, advice) => {
  const { status, stdout, stderr } = await judge(command);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(
    /^toy-robot: cannot judge .*no answer to REPORT.*\n.*\n {2}> PLACE 2,2,NORTH\n {2}> REPORT\n/,
  );
  expect(stderr).toMatch(evidence);
  const given = Object.keys(ADVICE).filter((key) => ADVICE[key].test(stderr));
  expect(given.join(' ')).toBe(advice);
});

test('the page of recipes is named by a path that exists', async () => {
  const { stderr } = await robot(['--judge', 'true {}']);
  expect(readFileSync(/recipes in (.+)\n$/.exec(stderr)[1], 'utf8')).toContain('## Recipes');
});

test.each([true, false])('a wait is explained on a terminal only: %j', async (explainsWaits) => {
  const limits = { first: 300, reminder: 10 };
  // Only the first start waits, so that the recipes take no time.
  const mark = join(folder(), 'started');
  const { stderr } = await judge(`mkdir '${mark}' && sleep 600; cat`, { limits, explainsWaits });
  expect(stderr.startsWith('toy-robot: waiting for the program')).toBe(explainsWaits);
  expect(stderr).toMatch(/It was stopped after \d s\.\n.*flushed/);
});

test.each([
  [
    'answered',
    /^toy-robot: the program never exits.* time-out; a closing word is quicker.*judge\.md/,
  ],
  [0, /^toy-robot: waiting for the program/],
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
  onTestFinished(() => vi.unstubAllEnvs());
  const run = robot(['--judge', 'cat {}']);
  vi.stubEnv('TMPDIR', '/no/such/folder');
  expect(await run).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^toy-robot: .*\/no\/such\/folder: no such file.*\n$/),
  });
});

test.each(['a.txt', '-f a.txt', '-e', '-q', '--check', '--strict', '--log log', '--delay 5', '-m'])(
  '--judge with %s is bad usage',
  async (args) => {
    const stderr = expect.stringMatching(/^toy-robot: (?!.*quotes).*--judge.*\n$/);
    const run = await robot(['--judge', awk(), ...args.split(' ')]);
    expect(run).toEqual({ status: 2, stdout: '', stderr });
  },
);

test('--judge needs a command', async () => {
  expect(await robot(['--judge', ' '])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs a command'),
  });
});

import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { simulate } from '../../../src/index.js';
import { folder } from '../../program.js';
import { awk, judge, PASSED } from './solutions.js';

/** Each FAIL, with its script as it is printed. */
function failures(stdout) {
  const found = stdout.matchAll(/^FAIL (.+)\n((?: {2}> .+\n)+) {2}expected (.+), got (.+)\n/gm);
  return [...found].map(([, rule, script, expected, got]) => ({ rule, script, expected, got }));
}

describe('no false accusation', () => {
  test.each([
    ...['banner', 'echo', 'chatty', 'final', 'complains', 'bare-complaints', 'twice'],
    ...['example-prompt', 'place-prompt', 'state-prompt', 'colour', 'sentence', 'varied'],
    ...['crashes-at-end', 'twice,banner'],
    'banner,echo,chatty,final,complains,crashes-at-end',
    'state-prompt,example-prompt,complains,colour',
    'varied,echo,bare-complaints,place-prompt',
  ])('a correct program passes: %s', async (traits) => {
    expect(await judge(awk(traits))).toEqual(PASSED);
  });

  test('a plain one is started 18 times', async () => {
    const starts = join(folder(), 'starts');
    expect(await judge(`echo >> '${starts}'; ${awk()}`)).toEqual(PASSED);
    expect(readFileSync(starts)).toHaveLength(18);
  });
});

describe('a bug is found, and shown in a few lines', () => {
  test.each([
    ['wide', /first PLACE off/, 'nothing', '5,2,WEST'],
    ['unchecked', /first PLACE off/, 'nothing', '5,2,WEST'],
    ['unchecked-first', /first PLACE off/, 'nothing', '5,2,WEST'],
    ['drops-minus', /first PLACE off/, 'nothing', '2,1,NORTH'],
    ['one-digit', /later PLACE off/, /SOUTH/, /^1,/],
    ['starts-placed', /before PLACE/, 'nothing', /^0,/],
    ['crashes-early', /before PLACE/, '2,2,SOUTH', 'nothing'],
    ['wrong-turn', /LEFT and RIGHT/, /NORTH/, /SOUTH/],
    ['swaps-xy', /three examples/, /^\d,\d/, /^\d,\d/],
    ['counts-from-1', /three examples/, '0,0,NORTH', '1,1,NORTH'],
    ['bad-place-removes', /later PLACE off/, /SOUTH/, 'nothing'],
    ['bad-place-turns', /later PLACE off/, /SOUTH/, /^2,/],
    ['sticks', /carries on/, /^\d/, /^\d/],
    ['places-once', /more than once/, '0,0,EAST', '2,2,SOUTH'],
    ['reports-once', /more than once/, /then/, /^2,2,SOUTH$/],
    ['swaps-turns,chatty', /three examples/, '0,0,WEST', '0,0,EAST'],
    ['wide,banner,echo,final,complains', /first PLACE off/, 'nothing', /^5,2,WEST$/],
    ['wrong-turn,state-prompt', /LEFT and RIGHT/, /NORTH/, /^\d,\d,SOUTH$/],
    ['wrong-turn,varied', /LEFT and RIGHT/, /NORTH/, /^\d,\d,SOUTH$/],
    ['starts-placed,example-prompt', /before PLACE/, 'nothing', /^0,\d,[A-Z]+$/],
  ])('%s', async (traits, rule, expected, got) => {
    const { status, stdout } = await judge(awk(traits));
    const found = failures(stdout);
    expect(status).toBe(1);
    expect(stdout).toMatch(new RegExp(`\n${11 - found.length} passed, ${found.length} failed\n$`));
    expect(found[0].rule).toMatch(rule);
    expect(found[0].expected).toMatch(expected);
    expect(found[0].got).toMatch(got);
    for (const { script, expected } of found) {
      expect(script.match(/\n/g).length).toBeLessThanOrEqual(8);
      expect(simulate(script).output.join(' then ') || 'nothing').toBe(expected);
    }
  });

  test.each(['places-once', 'reports-once'])(
    '%s is not blamed on MOVE or the turns',
    async (traits) => {
      const { stdout } = await judge(awk(traits));
      expect(stdout).toMatch(/^ok MOVE.*\nok LEFT.*\nok a MOVE.*\nok the robot can turn/m);
    },
  );

  test('a bug that needs a history gets just that history', async () => {
    const [{ rule, script }] = failures((await judge(awk('dizzy'))).stdout);
    expect(rule).toContain('round and round');
    expect(script).toMatch(/^ {2}> PLACE .*\n( {2}> LEFT\n){13} {2}> REPORT\n$/);
  });

  test('a death is shown by the end of standard error, safely', async () => {
    const { stdout } = await judge(awk('crashes-early'));
    expect(stdout).toContain('got nothing\n  it died\n  | no\\u{7} robot\nok ');
  });

  test('a death at the end of every input is not held against it', async () => {
    expect((await judge(awk('unchecked-first,crashes-at-end'))).stdout).not.toContain('died');
  });

  test.each([
    [
      'six',
      ['--width', '6', '--height', '6'],
      /failed\nIt would pass with --width 6 --height 6\. .*0 to 4\.\n$/,
    ],
    ['clamps', ['--lenient'], /failed\nIt would pass with --lenient\..*\n$/],
  ])('%s would pass with %j, and is told so', async (traits, flags, hint) => {
    expect((await judge(awk(traits))).stdout).toMatch(hint);
    expect(await judge(awk(traits), ...flags)).toEqual(PASSED);
  });
});

test.each([
  ['no-such-program', /\| .*not found/],
  ['true', /it printed nothing/],
  ['cat', /\| PLACE 2,2,NORTH/],
  ['echo 2,2,NORTH', /\| 2,2,NORTH/],
  ['yes "$(printf "\\007")"', /:.*\n( {2}\| \\u\{7\}\n){5}It/],
  [`${awk()} >&2`, /\| 2,2,NORTH/],
  [awk('initials,example-prompt'), /2,2,N\n/],
  [awk('initials,place-prompt'), /2,2,N\n/],
])('%s cannot be judged', async (command, evidence) => {
  const { status, stdout, stderr } = await judge(command);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(evidence);
  expect(stderr).toMatch(/^toy-robot: cannot judge [^]*\{\}[^]*2>&1/);
});

test.each(['{}', '"{}"', "'{}'"])(
  '%s is a file, wherever the temporary folder is',
  async (mark) => {
    const awkward = join(folder(), "it's $& here");
    mkdirSync(awkward);
    vi.stubEnv('TMPDIR', awkward);
    onTestFinished(() => vi.unstubAllEnvs());
    expect(await judge(`${awk()} ${mark}`)).toEqual(PASSED);
    expect(
      readdirSync(awkward).filter((name) => existsSync(join(awkward, name, 'commands.txt'))),
    ).toEqual([]);
  },
);

test.each(['a.txt', '-f a.txt', '-e', '-q', '--check', '--strict', '--log log', '--delay 5', '-m'])(
  '--judge with %s is bad usage',
  async (args) => {
    const stderr = expect.stringMatching(/^toy-robot: .*--judge.*\n$/);
    expect(await judge(awk(), ...args.split(' '))).toEqual({ status: 2, stdout: '', stderr });
  },
);

test('--judge needs a command', async () => {
  expect(await judge(' ')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs a command'),
  });
});

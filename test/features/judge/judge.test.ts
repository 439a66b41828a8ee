// Verdicts on programs that take no time.
import { describe, expect, test, vi } from 'vitest';
import { simulate } from '../../../src/index.js';
import { runSolution } from './solution.js';
import { failures, judgeTraits, PASSED } from './solutions.js';

async function judgeCounting(traits) {
  const launch = vi.fn(async (script) => runSolution(traits, script));
  return { ...(await judgeTraits(traits, { launch })), starts: launch.mock.calls.length };
}

test('a misspelt trait is not taken for a correct program', () => {
  expect(() => runSolution('chatty,wdie', [])).toThrow('unknown trait: wdie');
});

describe('no false accusation', () => {
  test.each([
    ...['banner', 'echo', 'chatty', 'final', 'complains', 'bare-complaints', 'twice'],
    ...['example-prompt', 'place-prompt', 'state-prompt', 'colour', 'sentence', 'varied'],
    ...[
      'crashes-at-end',
      'twice,banner',
      'rotates',
      'loops-on-error',
      'loops-on-position',
      'loops-on-position,chatty',
    ],
    'banner,echo,chatty,final,complains,crashes-at-end',
    'state-prompt,example-prompt,complains,colour',
    'varied,echo,bare-complaints,place-prompt',
  ])('a correct program passes: %s', async (traits) => {
    expect(await judgeTraits(traits)).toEqual(PASSED);
  });

  test('a plain one is started 26 times', async () => {
    expect(await judgeCounting('plain')).toEqual({ ...PASSED, starts: 26 });
  });
});

const RULES = {
  examples: /three examples/,
  squares: /every square/,
  again: /more than once/,
  before: /before PLACE/,
  move: /one square/,
  turn: /quarter turn/,
  edge: /carries on/,
  first: /first PLACE off/,
  later: /later PLACE off/,
  round: /round and round/,
  walk: /long walk/,
};
const keyOf = ({ rule }) => Object.keys(RULES).find((key) => RULES[key].test(rule));

describe('a bug is reported under the rules that it breaks, in few lines and starts', () => {
  async function failuresOf(traits, maxStarts = 120) {
    const { status, stdout, starts } = await judgeCounting(traits);
    const found = failures(stdout);
    const passed = stdout.match(/^ok /gm)?.length ?? 0;
    expect(status).toBe(1);
    expect(stdout.match(/^(ok|FAIL|skip) /gm)).toHaveLength(11);
    expect(stdout).toMatch(
      new RegExp(`\n${passed} passed, ${found.length} failed\n(A 6 × 6 .*\n)?$`),
    );
    expect(stdout.split('\n').length).toBeLessThanOrEqual(70);
    expect(starts).toBeLessThanOrEqual(maxStarts);
    return Object.assign(found, { stdout });
  }

  test.each([
    ['table-6-wide', 'edge first later', '4,0,EAST', '5,0,EAST'],
    ['obeys-off-table', 'first later', 'nothing', '10,2,NORTH'],
    ['obeys-first-off-table', 'first', 'nothing', '10,2,NORTH'],
    ['drops-minus-of-y', 'first later', 'nothing', '2,1,NORTH'],
    ['reads-one-digit-of-x', 'first later', 'nothing', /^1,/],
    ['reads-one-digit-of-first-x', 'first', 'nothing', '1,2,NORTH'],
    ['reads-one-digit-of-first-y', 'first', 'nothing', '2,1,EAST'],
    ['obeys-first-negative-corner', 'first', 'nothing', '-1,-1,EAST'],
    ['refuses-first-x-of-4', 'squares', '4,4,WEST', 'nothing'],
    ['placed-by-left-then-move', 'before', 'nothing', '0,1,NORTH'],
    ['placed-by-moving', 'before', 'nothing', /^0,0,/],
    ['starts-placed', 'before', 'nothing', /^0,/],
    ['crashes-on-left-before-place', 'before', '2,2,SOUTH', 'nothing'],
    ['turns-right-wrongly-from-west', 'turn', /NORTH/, /SOUTH/],
    ['moves-backwards-in-y', 'examples move', '0,1,NORTH', '0,0,NORTH'],
    ['swaps-xy', 'examples squares', '0,1,NORTH', '1,0,NORTH'],
    ['counts-from-1', 'examples squares', '0,1,NORTH', '1,2,NORTH'],
    ['bad-place-removes', 'later', /SOUTH/, 'nothing'],
    ['bad-place-turns', 'later', /SOUTH/, /^2,/],
    ['stuck-after-edge', 'edge', /^\d/, /^\d/],
    ['places-once', 'again', '0,0,EAST', '2,2,SOUTH'],
    ['reports-once', 'again', /then/, /^2,2,SOUTH$/],
    ['swaps-turns,chatty', 'examples turn', '0,0,WEST', '0,0,EAST'],
    ['table-6-wide,banner,echo,final,complains', 'edge first later', /^4,/, /^5,\d,[A-Z]+$/],
    ['turns-right-wrongly-from-west,state-prompt', 'turn', /NORTH/, /^\d,\d,SOUTH$/],
    ['turns-right-wrongly-from-west,varied', 'turn', /NORTH/, /^\d,\d,SOUTH$/],
    ['turns-right-wrongly-from-west,twice', 'turn', /NORTH/, /^\d,\d,SOUTH$/],
    ['starts-placed,example-prompt', 'before', 'nothing', /^0,\d,[A-Z]+$/],
    ['reports-once,obeys-later-y-of-5', 'again later', /then/, /^2,2,SOUTH$/],
    ['reports-once,starts-placed', 'again before', /then/, /^2,2,SOUTH$/],
    ['places-once,obeys-first-off-table', 'again first', '0,0,EAST', '2,2,SOUTH'],
    ['prints-last-report-only,obeys-first-off-table', 'again first', /then/, /^2,2,SOUTH$/],
    ['places-once,crashes-before-place', 'again before', '0,0,EAST', '2,2,SOUTH'],
    ['reports-once,crashes-before-place', 'again before', /then/, /^2,2,SOUTH$/],
    ['refuses-first-x-of-4,placed-by-moving', 'squares before', '4,4,WEST', 'nothing'],
    ['turns-right-wrongly-from-west,table-6-wide', 'turn edge first later', /NORTH/, /SOUTH/],
    ['third-place-ignored', 'walk', /^\d/, /^\d/],
  ])('%s fails %s', async (traits, rules, expected, got) => {
    const found = await failuresOf(traits);
    expect(found.map(keyOf).join(' ')).toBe(rules);
    expect(found[0].expected).toMatch(expected);
    expect(found[0].got).toMatch(got);
    for (const { script, expected } of found) {
      expect(script.match(/\n/g).length).toBeLessThanOrEqual(8);
      expect(simulate(script).output.join(' then ') || 'nothing').toBe(expected);
    }
    // Where cases cannot be batched, the verdict says so, and MOVE and the turns are not blamed.
    if (/-once/.test(traits)) {
      const sampled = /^ok (MOVE|LEFT|a MOVE|the robot can turn).* \(only a sample\)$/gm;
      expect(found.stdout.match(sampled)).toHaveLength(4);
    }
    if (traits === 'moves-backwards-in-y')
      expect(found.stdout).toMatch(/^skip the robot can turn.*: fix/m);
  });

  test('a bug that needs a history gets just that history, abridged', async () => {
    const [{ rule, script }, ...others] = await failuresOf('ignores-left-after-12');
    expect([rule, ...others]).toEqual(['the robot can turn round and round']);
    expect(script).toMatch(
      /^ {2}> PLACE .*\n( {2}> LEFT\n){4} {2}\.\.\. 15 lines.* report 1 .*\n( {2}> LEFT\n){5} {2}> REPORT\n$/,
    );
  });

  test.each([
    ['exits-at-line-60', 'walk'],
    ['exits-at-line-100', 'round'],
  ])('%s, which leaves early, fails only the %s', async (traits, rule) => {
    // A script that cannot be shortened uses up all its tries.
    const found = await failuresOf(traits, 155);
    expect(found.map(keyOf)).toEqual([rule]);
    expect(found[0].script.match(/\n/g)).toHaveLength(12);
    expect(found[0].notes).toBe('  it stopped answering, and exited with status 0\n');
  });
});

test.each([
  ['crashes-on-left-before-place', '  it died with status 1\n  | no\\u{7} robot\n'],
  ['crashes-on-left-before-place,crashes-at-end', '  it died with status 1\n  | no\\u{7} robot\n'],
  ['obeys-first-off-table,crashes-at-end', ''],
  ['bad-place-removes,crashes-at-end', ''],
  ['bad-place-exits,goodbye', '  it stopped answering, and exited with status 0\n  | Goodbye\n'],
  ['bad-place-removes,goodbye', ''],
  ['bad-place-removes,complains', '  | REPORT needs a robot, say at 0,0,NORTH\n'],
  ['omits-west', '  | 0,0,\n'],
])('what happened to %s is told', async (traits, notes) => {
  expect(failures((await judgeTraits(traits)).stdout)[0].notes).toBe(notes);
});

test('a direction of two words is shown whole', async () => {
  expect(failures((await judgeTraits('reports-two-directions')).stdout)[0].got).toBe(
    '0,0,NORTH WEST',
  );
});

test('a program on a smaller table is not said to have stopped answering', async () => {
  const found = failures((await judgeTraits('plain', { width: 10, height: 10 })).stdout);
  expect(found).toMatchObject([{ rule: 'PLACE works on every square', got: 'nothing', notes: '' }]);
});

test.each([
  [
    'table-6-by-6',
    { width: 6, height: 6 },
    /failed\nIt would pass with --width 6 --height 6\. .*0 to 4\.\n$/,
  ],
  ['clamps-off-table', { lenient: true }, /failed\nIt would pass with --lenient\..*\n$/],
])('%s would pass with %j, and is told so', async (traits, settings, hint) => {
  expect((await judgeTraits(traits)).stdout).toMatch(hint);
  const repairing = settings.lenient ? `${traits},fills-in` : traits;
  expect(await judgeTraits(repairing, settings)).toEqual(PASSED);
});

test.each([
  ['table-6-by-6,turns-right-wrongly-from-west', '3 of the 4'],
  ['table-6-by-6,obeys-later-off-table', '2 of the 3'],
  // The second bug is behind a skip here, so the program would not pass.
  ['table-6-by-6,exits-at-line-60', '3 of the 3'],
])('%s is told that a 6 × 6 table explains %s failures', async (traits, count) => {
  expect((await judgeTraits(traits)).stdout.split('\n').slice(-3)).toEqual([
    expect.stringMatching(/ failed$/),
    `A 6 × 6 table would explain ${count} failures. On a 5 × 5 table, coordinates run from 0 to 4.`,
    '',
  ]);
});

test.each([
  ['obeys-later-y-of-5', {}],
  ['obeys-off-table,stuck-after-edge', {}],
  ['plain', { width: 3, height: 3 }],
])('%s on %j is told nothing of a 6 × 6 table', async (traits, settings) => {
  expect((await judgeTraits(traits, settings)).stdout).toMatch(/ [1-9] failed\n$/);
});

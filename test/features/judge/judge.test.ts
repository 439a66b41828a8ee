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
      'twice,banner',
      'rotates',
      'loops-on-error',
      'loops-on-position',
      'loops-on-position,chatty',
    ],
    'banner,echo,chatty,final,complains',
    'state-prompt,example-prompt,complains,colour',
    'varied,echo,bare-complaints,place-prompt',
  ])('a correct program passes: %s', async (traits) => {
    expect(await judgeTraits(traits)).toEqual(PASSED);
  });

  test('a plain one is started 27 times', async () => {
    expect(await judgeCounting('plain')).toEqual({ ...PASSED, starts: 27 });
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
      new RegExp(`\n${passed} passed, ${found.length} failed\n(On a 5 × 5 .*\n)?$`),
    );
    expect(stdout.split('\n').length).toBeLessThanOrEqual(70);
    expect(starts).toBeLessThanOrEqual(maxStarts);
    return Object.assign(found, { stdout });
  }

  test.each([
    { traits: 'table-6-wide', rules: 'edge first later', expected: '4,0,EAST', got: '5,0,EAST' },
    { traits: 'obeys-off-table', rules: 'first later', expected: 'nothing', got: '10,2,NORTH' },
    { traits: 'obeys-first-off-table', rules: 'first', expected: 'nothing', got: '10,2,NORTH' },
    { traits: 'drops-minus-of-y', rules: 'first later', expected: 'nothing', got: '2,1,NORTH' },
    { traits: 'reads-one-digit-of-x', rules: 'first later', expected: 'nothing', got: /^1,/ },
    { traits: 'reads-one-digit-of-first-x', rules: 'first', expected: 'nothing', got: '1,2,NORTH' },
    { traits: 'reads-one-digit-of-first-y', rules: 'first', expected: 'nothing', got: '2,1,EAST' },
    {
      traits: 'obeys-first-negative-corner',
      rules: 'first',
      expected: 'nothing',
      got: '-1,-1,EAST',
    },
    { traits: 'refuses-first-x-of-4', rules: 'squares', expected: '4,4,WEST', got: 'nothing' },
    { traits: 'placed-by-left-then-move', rules: 'before', expected: 'nothing', got: '0,1,NORTH' },
    { traits: 'placed-by-moving', rules: 'before', expected: 'nothing', got: /^0,0,/ },
    { traits: 'starts-placed', rules: 'before', expected: 'nothing', got: /^0,/ },
    {
      traits: 'crashes-on-left-before-place',
      rules: 'before',
      expected: '2,2,SOUTH',
      got: 'nothing',
    },
    { traits: 'turns-right-wrongly-from-west', rules: 'turn', expected: /NORTH/, got: /SOUTH/ },
    {
      traits: 'moves-backwards-in-y',
      rules: 'examples move',
      expected: '0,1,NORTH',
      got: '0,0,NORTH',
    },
    { traits: 'swaps-xy', rules: 'examples squares', expected: '0,1,NORTH', got: '1,0,NORTH' },
    { traits: 'counts-from-1', rules: 'examples squares', expected: '0,1,NORTH', got: '1,2,NORTH' },
    { traits: 'bad-place-removes', rules: 'later', expected: /SOUTH/, got: 'nothing' },
    { traits: 'bad-place-turns', rules: 'later', expected: /SOUTH/, got: /^2,/ },
    { traits: 'stuck-after-edge', rules: 'edge', expected: /^\d/, got: /^\d/ },
    { traits: 'places-once', rules: 'again', expected: '0,0,EAST', got: '2,2,SOUTH' },
    { traits: 'reports-once', rules: 'again', expected: /then/, got: /^2,2,SOUTH$/ },
    { traits: 'swaps-turns,chatty', rules: 'examples turn', expected: '0,0,WEST', got: '0,0,EAST' },
    {
      traits: 'table-6-wide,banner,echo,final,complains',
      rules: 'edge first later',
      expected: /^4,/,
      got: /^5,\d,[A-Z]+$/,
    },
    {
      traits: 'turns-right-wrongly-from-west,state-prompt',
      rules: 'turn',
      expected: /NORTH/,
      got: /^\d,\d,SOUTH$/,
    },
    {
      traits: 'turns-right-wrongly-from-west,varied',
      rules: 'turn',
      expected: /NORTH/,
      got: /^\d,\d,SOUTH$/,
    },
    {
      traits: 'turns-right-wrongly-from-west,twice',
      rules: 'turn',
      expected: /NORTH/,
      got: /^\d,\d,SOUTH$/,
    },
    {
      traits: 'starts-placed,example-prompt',
      rules: 'before',
      expected: 'nothing',
      got: /^0,\d,[A-Z]+$/,
    },
    {
      traits: 'reports-once,obeys-later-y-of-5',
      rules: 'again later',
      expected: /then/,
      got: /^2,2,SOUTH$/,
    },
    {
      traits: 'reports-once,starts-placed',
      rules: 'again before',
      expected: /then/,
      got: /^2,2,SOUTH$/,
    },
    {
      traits: 'places-once,obeys-first-off-table',
      rules: 'again first',
      expected: '0,0,EAST',
      got: '2,2,SOUTH',
    },
    {
      traits: 'prints-last-report-only,obeys-first-off-table',
      rules: 'again first',
      expected: /then/,
      got: /^2,2,SOUTH$/,
    },
    {
      traits: 'places-once,crashes-before-place',
      rules: 'again before',
      expected: '0,0,EAST',
      got: '2,2,SOUTH',
    },
    {
      traits: 'reports-once,crashes-before-place',
      rules: 'again before',
      expected: /then/,
      got: /^2,2,SOUTH$/,
    },
    {
      traits: 'refuses-first-x-of-4,placed-by-moving',
      rules: 'squares before',
      expected: '4,4,WEST',
      got: 'nothing',
    },
    {
      traits: 'turns-right-wrongly-from-west,table-6-wide',
      rules: 'turn edge first later',
      expected: /NORTH/,
      got: /SOUTH/,
    },
    { traits: 'third-place-ignored', rules: 'walk', expected: /^\d/, got: /^\d/ },
  ])('$traits fails $rules', async ({ traits, rules, expected, got }) => {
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
    { traits: 'exits-at-line-60', rule: 'walk' },
    { traits: 'exits-at-line-100', rule: 'round' },
  ])('$traits, which leaves early, fails only the $rule', async ({ traits, rule }) => {
    // A script that cannot be shortened uses up all its tries.
    const found = await failuresOf(traits, 155);
    expect(found.map(keyOf)).toEqual([rule]);
    expect(found[0].script.match(/\n/g)).toHaveLength(12);
    expect(found[0].notes).toBe('  it stopped answering, and exited with status 0\n');
  });
});

test.each([
  {
    traits: 'crashes-on-left-before-place',
    notes: '  it died with status 1\n  | no\\u{7} robot\n',
  },
  {
    traits: 'crashes-on-left-before-place,crashes-at-end',
    notes: '  it died with status 1\n  | no\\u{7} robot\n',
  },
  { traits: 'obeys-first-off-table,crashes-at-end', notes: '' },
  { traits: 'bad-place-removes,crashes-at-end', notes: '' },
  {
    traits: 'bad-place-exits,goodbye',
    notes: '  it stopped answering, and exited with status 0\n  | Goodbye\n',
  },
  { traits: 'bad-place-removes,goodbye', notes: '' },
  { traits: 'bad-place-removes,complains', notes: '  | REPORT needs a robot, say at 0,0,NORTH\n' },
  { traits: 'omits-west', notes: '  | 0,0,\n' },
])('what happened to $traits is told', async ({ traits, notes }) => {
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
  {
    traits: 'table-6-by-6',
    settings: { width: 6, height: 6 },
    hint: /failed\nIt would pass with --width 6 --height 6\. .*0 to 4\.\n$/,
  },
  {
    traits: 'clamps-off-table',
    settings: { lenient: true },
    hint: /failed\nIt would pass with --lenient\..*\n$/,
  },
])('$traits would pass with $settings, and is told so', async ({ traits, settings, hint }) => {
  expect((await judgeTraits(traits)).stdout).toMatch(hint);
  const repairing = settings.lenient ? `${traits},fills-in` : traits;
  expect(await judgeTraits(repairing, settings)).toEqual(PASSED);
});

test.each([
  'table-6-by-6,turns-right-wrongly-from-west',
  'table-6-by-6,obeys-later-off-table',
  'table-6-by-6,exits-at-line-60',
  'table-6-wide',
])('%s, which would not pass on 6 × 6, is told only the range', async (traits) => {
  expect((await judgeTraits(traits)).stdout).toMatch(
    / failed\nOn a 5 × 5 table, coordinates run from 0 to 4\.\n$/,
  );
});

test.each([
  { traits: 'obeys-later-y-of-5', settings: {} },
  { traits: 'obeys-off-table,stuck-after-edge', settings: {} },
  { traits: 'plain', settings: { width: 3, height: 3 } },
])('$traits on $settings is told nothing of a 6 × 6 table', async ({ traits, settings }) => {
  expect((await judgeTraits(traits, settings)).stdout).toMatch(/ [1-9] failed\n$/);
});

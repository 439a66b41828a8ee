import { expect, test, vi } from 'vitest';
import { launcher, textOf } from '../../../src/features/judge/process/launch.js';
import { runSolution } from './solution.js';
import { judge, judgeTraits, PASSED, program } from './solutions.js';

const linesEndingIn = (end, script, options) => textOf(script, options).split(end).slice(0, -1);
const wanting = (end, traits) => async (script, options) =>
  runSolution(traits, linesEndingIn(end, script, options));
const wantingLf = (traits) => wanting('\n', traits);
const wantingCrlf = (traits) => wanting('\r\n', traits);

test.each(['plain', 'plain {}', 'wants-crlf', 'wants-crlf {}'])(
  'a process that knows one line end passes: %s',
  async (args) => {
    // Seven starts reach the first rule with either line end. More would only take longer.
    const real = vi.fn(launcher(program(args), new AbortController().signal));
    const simulated = (args.includes('crlf') ? wantingCrlf : wantingLf)('plain');
    const launch = (script, wait) => (real.mock.calls.length < 7 ? real : simulated)(script, wait);
    expect(await judge('robot', { launch })).toEqual(PASSED);
  },
);

test.each(['table-6-wide', 'counts-from-1', 'chatty,crashes-on-letters'])(
  'wanting CRLF does not change the verdict on %s',
  async (traits) => {
    const verdict = await judge(traits, { launch: wantingCrlf(traits) });
    expect(verdict).toEqual(await judgeTraits(traits));
  },
);

test('a program that misses a command of its own is still tried with CRLF', async () => {
  const stderr = '/bin/sh: 1: cls: not found\n';
  const launch = async (...args) => ({ ...(await wantingCrlf('plain')(...args)), stderr });
  expect(await judge('robot', { launch })).toEqual(PASSED);
});

test('a program that takes both line ends is sent only LF', async () => {
  const launch = vi.fn(wanting(/\r?\n/, 'plain'));
  expect(await judge('robot', { launch })).toEqual(PASSED);
  expect(launch.mock.calls.map((args) => textOf(...args)).join()).not.toContain('\r');
});

test.each([
  { name: 'on no line', read: (line) => line },
  {
    name: 'on PLACE and REPORT',
    read: (line) => (/^(PLACE|REPORT)/.test(line) ? line.trim() : line),
  },
])(
  'a program whose first run only builds it, and that takes a CR $name, passes',
  async ({ read }) => {
    const launch = vi.fn(async (...args) =>
      runSolution('plain', linesEndingIn('\n', ...args).map(read)),
    );
    launch.mockResolvedValueOnce({ ...runSolution('plain', []), stdout: 'Built robot\n' });
    expect(await judge('robot', { launch })).toEqual(PASSED);
  },
);

test('a program that is slow to exit is not taken for one that never does', async () => {
  const launch = vi.fn(async (script, options) => {
    const run = await wantingCrlf('plain')(script, options);
    return { ...run, ending: options.grace < 500 ? 'printed enough' : 0 };
  });
  await judge('robot', { launch, limits: { grace: 1000 } });
  const [, { hasPrintedEnough }] = launch.mock.calls.find(([script]) => script.includes('MOVE'));
  expect(hasPrintedEnough('0,1,NORTH\n'), 'it would be stopped at its last report').toBe(false);
});

test.each([126, 127])('nothing more is tried after status %i', async (ending) => {
  const launch = vi.fn(async () => ({ ...runSolution('plain', []), ending }));
  await judge('robot', { launch });
  expect(launch).toHaveBeenCalledOnce();
});

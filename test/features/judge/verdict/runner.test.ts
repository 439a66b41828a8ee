// The program and the clock are simulated here, so that a slow or endless one takes no time.
import { describe, expect, test } from 'vitest';
import { withoutReports } from '../../../../src/features/judge/cases/script.js';
import { LIMITS } from '../../../../src/features/judge/verdict/runner.js';
import { folder, inFolder } from '../../../program.js';
import { IS_WINDOWS } from '../../../system.js';
import { runSolution } from '../solution.js';
import { failures, judge, PASSED, WALK } from '../solutions.js';
import { answer, chatty, is, judgeSimulated, misreports } from './simulated.js';

test('a spell of slow starts does not change the verdict', async () => {
  const startMs = (start) => (start >= 7 && start < 10 ? 25_000 : 50);
  expect((await judgeSimulated({ startMs })).stdout).toBe((await judgeSimulated({})).stdout);
});

test('a program that stops answering even a smoke test is not accused', async () => {
  const { status, stdout } = await judgeSimulated({ startMs: (n) => (n > 5 ? Infinity : 50) });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^ok .*\n(skip .*ran out of time.*\n){10}1 passed, 0 failed\n$/);
});

test('if every rule is skipped, the program cannot be judged', async () => {
  expect(await judgeSimulated({ startMs: (n) => (n > 2 ? Infinity : 50) })).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/^(skip .*\n){11}0 passed, 0 failed\n$/),
    stderr: expect.stringMatching(/^toy-robot: cannot judge .*ran out of time.*\n$/),
  });
});

describe.each([false, true])('with buffered output: %j', (buffers) => {
  const hangingAt = (hangs) =>
    judgeSimulated({ buffers, stepMs: (s) => (hangs(s) ? Infinity : 0) });
  const at = (position) => (step) => chatty(step) === `${position}\n`;

  test.each([
    {
      where: 'one edge square',
      hangs: (s) => s.outcome.kind === 'bump' && at('4,3,EAST')(s),
      rule: /MOVE off/,
    },
    { where: 'one turn', hangs: (s) => is('RIGHT')(s) && at('3,4,WEST')(s), rule: /quarter turn/ },
    { where: 'line 20', hangs: ({ line }) => line === 20, rule: /round and round/ },
    { where: 'line 990', hangs: ({ line }) => line === 990, rule: /long walk/ },
  ])('a hang at $where is one FAIL', async ({ hangs, rule }) => {
    const found = failures((await hangingAt(hangs)).stdout);
    expect(found).toHaveLength(1);
    expect(found[0].rule).toMatch(rule);
    expect(found[0].notes).toBe('  it was stopped after 10 s\n');
  });

  test('speed is not judged', async () => {
    expect(await judgeSimulated({ buffers, stepMs: () => 50 })).toMatchObject(PASSED);
    for (const stepMs of [() => 900, (step) => (is('MOVE')(step) ? 200 : 0)]) {
      const { status, stdout } = await judgeSimulated({ buffers, stepMs });
      expect(status).toBe(0);
      expect(stdout).toMatch(/\nskip .*long walk: its script ran out of time.*\n10 passed, 0 f/);
    }
  });
});

test('one that prints too much in a long script is still judged on short ones', async () => {
  const stalls = (print) => ({
    ends: 'too much output',
    print: (s) => (s.line > 20 ? '' : print(s)),
  });
  const { stdout } = await judgeSimulated(stalls(answer));
  expect(stdout).toMatch(/^ok LEFT and RIGHT.*sample/m);
  expect(stdout).toContain('it was stopped after 8 MiB');
  expect((await judgeSimulated(stalls(misreports))).stdout).toContain('FAIL PLACE works');
});

test('a program that exits by itself is left to do so, and one that never does is not', async () => {
  const endings = async (program) =>
    new Set((await judgeSimulated(program)).runs.slice(2).map(({ ending }) => ending));
  expect(await endings({})).toEqual(new Set([0]));
  for (const banner of ['Try 3,3,WEST\n', '3,3,WEST\n']) {
    expect(await endings({ ends: 'never', banner })).toEqual(new Set(['printed enough']));
  }
  // Wrong reports are enough too, if their format sets them apart.
  expect(await endings({ ends: 'never', print: misreports })).toEqual(new Set(['printed enough']));
});

test('other output does not change the verdict on a program that never exits', async () => {
  const misreport = (text) => text.replace('0,0,EAST', '0,0,SOUTH');
  const verdictOn = async (otherOutput) => {
    const print = (step) => (is('REPORT')(step) ? misreport(answer(step)) : otherOutput(step));
    return (await judgeSimulated({ ends: 'never', print })).stdout;
  };
  const quiet = await verdictOn(() => '');
  expect(quiet).toContain('got 0,0,SOUTH');
  expect(await verdictOn(chatty)).toBe(quiet);
});

test('a report that is missing from a program that never exits is not told as a hang', async () => {
  const print = (step) => answer(step).replace('4,2,WEST\n', '');
  const [{ notes }] = failures((await judgeSimulated({ ends: 'never', print })).stdout);
  expect(notes).toBe('  it never exits by itself, and was given 10 s for the missing report\n');
});

test.each([
  { name: 'quiet', print: answer },
  { name: 'chatty', print: chatty },
])(
  'a report too many from a $name program that never exits is shown in two lines',
  async ({ print }) => {
    const table = { width: 6, height: 6 };
    const { stdout } = await judgeSimulated({ ends: 'never', print, table });
    expect(stdout).toBe((await judgeSimulated({ table })).stdout);
    expect(failures(stdout)[1].script).toBe('  > PLACE 5,2,WEST\n  > REPORT\n');
  },
);

describe('a rule that would be skipped, for a program that never exits', () => {
  const startsOffTable = (script) => /^PLACE (-|10|5|2,(-|10|5))/.test(script[0]);
  const expectsNoReport = (script) => startsOffTable(script) && !script.includes('PLACE 2,2,SOUTH');

  /** The timeouts for the scripts that start with a PLACE off the table and expect no report. */
  async function waitsOf(traits) {
    const waits = [];
    async function launch(script, { timeout, hasPrintedEnough }) {
      if (expectsNoReport(script) && script.length === 7) waits.push(timeout);
      const run = runSolution(traits, script);
      return { ...run, ending: hasPrintedEnough(run.stdout) ? 'printed enough' : 'timed out' };
    }
    const { stdout } = await judge('program', { limits: LIMITS, launch });
    expect(stdout).toMatch(/^skip a first PLACE/m);
    return waits;
  }

  test('waits only briefly where no report is expected', async () => {
    expect(await waitsOf('counts-from-1')).toEqual(Array(6).fill(2000));
  });

  test('does not wait for it if the program reports with no robot', async () => {
    expect(await waitsOf('starts-placed')).toEqual([]);
  });
});

test('a second bug is not lost because one brief wait was too short', async () => {
  async function launch(script, { timeout }) {
    const isTooSlow = timeout < LIMITS.minTimeout;
    const run = runSolution('crashes-before-place,table-6-by-6', isTooSlow ? [] : script);
    return isTooSlow ? { ...run, ending: 'timed out' } : run;
  }
  const { stdout } = await judge('program', { limits: LIMITS, launch });
  expect(stdout).toMatch(/^FAIL a first PLACE/m);
});

describe('a program is not accused because a control is slow', () => {
  const CONTROL = withoutReports(WALK).join();
  const isWalk = (script) => script.length === WALK.length;
  /** `ms` for the first `times` starts on the walk's control. */
  const slowControl = (times, ms) => (script) =>
    script.join() === CONTROL && times-- > 0 ? ms : 50;

  test('if it exits, and says nothing else until a MOVE', async () => {
    const delay = slowControl(1, 25_000);
    const print = (step) => (is('MOVE')(step) ? chatty(step) : answer(step));
    expect(await judgeSimulated({ print, startMs: (_, script) => delay(script) })).toMatchObject(
      PASSED,
    );
  });

  test('if it never exits, and the control does not start in time', async () => {
    const delay = slowControl(2, 25_000);
    const startMs = (_, script) => delay(script);
    expect(await judgeSimulated({ ends: 'never', print: chatty, startMs })).toMatchObject(PASSED);
  });

  test('if it never exits, and the run was slow too', async () => {
    const delay = slowControl(2, 9999);
    const startMs = (_, script) => (isWalk(script) ? 8000 : delay(script));
    const stepMs = ({ line }) => (line === 600 ? 5 : 0);
    const program = { ends: 'never', print: chatty, startMs, stepMs };
    expect(await judgeSimulated(program)).toMatchObject(PASSED);
  });
});

test('a program that is stopped too soon gets a longer wait', async () => {
  const isBump = ({ outcome }) => outcome.kind === 'bump';
  const print = (step) => (isBump(step) ? chatty(step) : answer(step));
  const stepMs = ({ line }) => (line === 200 ? 300 : 0);
  expect(await judgeSimulated({ ends: 'never', print, stepMs })).toMatchObject(PASSED);
});

test('a malformed line gets a note if it hangs the program, and none if the machine is slow', async () => {
  const { stdout } = await judgeSimulated({ stepMs: (step) => (is('JUMP')(step) ? Infinity : 0) });
  expect(stdout).toMatch(
    /\nnote an unknown command [^]*stopped after 10 s\n11 passed, 0 failed\n$/,
  );
  expect(await judgeSimulated({ startMs: (n) => (n > 25 ? Infinity : 50) })).toMatchObject(PASSED);
});

test.each([
  { behaviour: 'never exits', program: { ends: 'never' } },
  {
    behaviour: 'never exits, and has a banner',
    program: { ends: 'never', banner: 'Try 1,1,EAST\n' },
  },
  { behaviour: 'is slow', program: { startMs: () => 7000, banner: 'Try 0,0,WEST\n' } },
])('recipes are tried for 30 s at most on a program that $behaviour', async ({ program }) => {
  const { runs, stderr } = await judgeSimulated({ ...program, print: () => '' });
  const tries = runs.slice(runs.findLastIndex(({ lineEnd }) => lineEnd === '\r\n') + 1);
  // Windows has only two recipes to try.
  expect(tries.length).toBeGreaterThanOrEqual(IS_WINDOWS ? 2 : 3);
  expect(tries.reduce((sum, { ms }) => sum + ms, 0)).toBeLessThanOrEqual(30_000);
  expect(stderr).not.toContain('Judge it with');
});

test('a program that had to be stopped is not waited for on a second script', async () => {
  const { runs } = await judgeSimulated({ ends: 'never', banner: '1,1,EAST\n', print: () => '' });
  expect(new Set(runs.map(({ script }) => script[0].trim()))).toEqual(new Set(['PLACE 2,2,NORTH']));
});

test('the first script fits a narrow table', async () => {
  const { runs } = await judgeSimulated({}, { width: 3, height: 9 });
  expect(runs[0].script[0]).toBe('PLACE 1,1,NORTH');
});

test.each([
  { text: 'Output: 4,4,EAST', status: 1 },
  { text: 'Try 4,4,EAST', status: 2 },
  { text: 'Output: try 4,4,EAST', status: 2 },
])('always answering $text gives status $status', async ({ text, status }) => {
  const print = (step) => (is('REPORT')(step) ? `${text}\n` : '');
  expect(await judgeSimulated({ print })).toMatchObject({ status });
});

test('the first report that differs is named truly among noise of the same format', async () => {
  const print = (step) => (step.line < 990 ? chatty(step) : '');
  const [{ script, got }] = failures((await judgeSimulated({ print })).stdout);
  expect([script, got]).toEqual([expect.stringMatching(/report 2[78]\d /), 'nothing']);
});

describe('a program that ends at its first REPORT, and spins if there is none', () => {
  /** Returns the verdict, and how many runs after the first script's lasted until their timeout. */
  async function judgeSpinner(traits, { spins = true, paths = [] } = {}) {
    const endings = [];
    async function launch(script, { hasPrintedEnough }) {
      const length = script.indexOf('REPORT') + 1;
      const run = runSolution(traits, length > 0 ? script.slice(0, length) : script);
      if (spins && length === 0)
        run.ending = hasPrintedEnough(run.stdout) ? 'printed enough' : 'timed out';
      endings.push(run.ending);
      return run;
    }
    const { stdout } = await judge('robot', { launch, paths });
    return { stdout, timeouts: endings.slice(2).filter((ending) => ending === 'timed out').length };
  }

  test.each(['plain', 'confirms', 'chatty'])(
    'gets the verdict of one that exits, with no wait: %s',
    async (traits) => {
      expect(await judgeSpinner(traits)).toEqual(await judgeSpinner(traits, { spins: false }));
    },
  );

  test('is shown a report too many, though its control run times out', async () => {
    const { stdout } = await judgeSpinner('table-6-by-6');
    expect(stdout).toBe((await judgeSpinner('table-6-by-6', { spins: false })).stdout);
  });

  test('does not hang on a file with no REPORT', async () => {
    const cwd = folder({ a: 'PLACE 1\nOutput: nothing\n' });
    const { stdout } = await inFolder(cwd, () => judgeSpinner('plain', { paths: ['a'] }));
    expect(stdout).toMatch(/^ok a\n/);
  });
});

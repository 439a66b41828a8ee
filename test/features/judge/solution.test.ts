// The program is played by a function here, so that a slow or endless one takes no time.
import { expect, test, vi } from 'vitest';
import { launch } from '../../../src/features/judge/launch.js';
import { Solution } from '../../../src/features/judge/solution.js';
import { simulate } from '../../../src/index.js';
import { FIVE } from '../../play.js';

vi.mock('../../../src/features/judge/launch.js');

const TWO_REPORTS = ['PLACE 1,1,EAST', 'REPORT', 'MOVE', 'REPORT'];

const correct = (script) => simulate(script.join('\n')).output.join('\n') + '\n';
const lastRunMayStopAt = (stdout) => vi.mocked(launch).mock.lastCall[2].isEnough(stdout);

function playing(program, ending = 'exited') {
  vi.mocked(launch).mockReset();
  vi.mocked(launch).mockImplementation(async (_, script) => ({
    stdout: program(script),
    stderr: '',
    ending,
  }));
  return new Solution('program', new AbortController().signal);
}

test('the first script fits a narrow table, and is waited for until an answer comes', async () => {
  await playing(correct).meet({ width: 3, height: 9 });
  const [, script, { isEnough }] = vi.mocked(launch).mock.calls[0];
  expect(script[0]).toBe('PLACE 1,1,NORTH');
  expect(['', '4,4,EAST\n', '4,4,EAST\n1,1,NORTH\n'].map(isEnough)).toEqual([false, false, true]);
});

test.each([
  ['Output: 4,4,EAST', true],
  ['Try 4,4,EAST', false],
  ['Output: try 4,4,EAST', false],
])('is the wrong answer %j a report? %j', async (answer, isReport) => {
  const program = (script) => (script.includes('REPORT') ? `${answer}\n` : '');
  expect(await playing(program).meet(FIVE)).toBe(isReport);
});

test('a program that exits by itself is left to do so', async () => {
  const solution = playing(correct);
  await solution.meet(FIVE);
  await solution.try(TWO_REPORTS, ['1,1,EAST', '2,1,EAST']);
  expect(lastRunMayStopAt('1,1,EAST\n2,1,EAST\n')).toBe(false);
});

test('one that lingers is stopped after enough reports, right or wrong', async () => {
  const solution = playing((script) => `Try 3,3,WEST\n${correct(script)}`, 'stopped');
  await solution.meet(FIVE);
  expect(['', 'Try 3,3,WEST\n'].map(lastRunMayStopAt)).toEqual([false, true]);
  await solution.try(TWO_REPORTS, ['1,1,EAST', '2,1,EAST']);
  const outputs = ['Try 3,3,WEST\n1,1,EAST\n', '1,1,EAST\n0,1,EAST\n'];
  expect(outputs.map(lastRunMayStopAt)).toEqual([false, true]);
});

test('if its noise is worded like its reports, only the right reports are enough', async () => {
  const solution = playing((script) => `3,3,WEST\n${correct(script)}`, 'stopped');
  await solution.meet(FIVE);
  await solution.try(TWO_REPORTS, ['1,1,EAST', '2,1,EAST']);
  const outputs = ['3,3,WEST\n1,1,EAST\n', '3,3,WEST\n1,1,EAST\n2,1,EAST\n'];
  expect(outputs.map(lastRunMayStopAt)).toEqual([false, true]);
});

test.each([
  [8, 'wrong'],
  [9, 'unfinished'],
])('running out of time on %i lines is %s', async (length, verdict) => {
  const solution = playing(
    (script) => (script.includes('LEFT') ? '' : correct(script)),
    'timed out',
  );
  await solution.meet(FIVE);
  const script = ['PLACE 1,1,EAST', 'REPORT', ...Array(length - 2).fill('LEFT')];
  expect(await solution.try(script, ['1,1,EAST'])).toMatchObject({ verdict });
});

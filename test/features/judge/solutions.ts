import { expect } from 'vitest';
import { Output } from '../../../src/cli/output.js';
import { judge as runJudge } from '../../../src/features/judge/judge.js';
import { FIVE, play } from '../../play.js';
import { recordedStreams } from '../../program.js';

const SOLUTION = `${import.meta.dirname}/solution.awk`;
export const awk = (traits = '') => `awk -v traits=${traits} -f '${SOLUTION}'`;

export const PASSED = {
  status: 0,
  stdout: expect.stringMatching(/^(ok [^(\n]+\n){11}11 passed, 0 failed\n$/),
  stderr: '',
};

/** No test waits these out. One that must see a run time out passes a shorter limit. */
const LIMITS = { first: 60_000, later: 60_000, grace: 200, reminder: 60_000 };

export async function judge(command, { limits = {}, explainsWaits = false, ...settings } = {}) {
  const { written, streams } = recordedStreams();
  const output = new Output(streams);
  const interpret = (script, reading) => play(script.join('\n'), reading).steps;
  await runJudge(
    {
      command,
      settings: { ...FIVE, ...settings },
      interpret,
      output,
      explainsWaits,
      recipesPage: 'docs/judge.md',
    },
    { ...LIMITS, ...limits },
  );
  return { status: output.status, ...written };
}

/** Each FAIL, with its script as it is printed and the lines that follow `got`. */
export function failures(stdout) {
  const pattern = /^FAIL (.+)\n((?: {2}[>.].+\n)+) {2}expected (.+), got (.+)\n((?: .+\n)*)/gm;
  return [...stdout.matchAll(pattern)].map(([, rule, script, expected, got, notes]) => ({
    rule,
    script,
    expected,
    got,
    notes,
  }));
}

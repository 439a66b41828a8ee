// A judged program on a simulated clock.
import { LIMITS } from '../../../../src/features/judge/verdict/runner.js';
import { interpret, judge } from '../solutions.js';

export const answer = ({ outcome }) => (outcome.kind === 'printed' ? `${outcome.text}\n` : '');

/** `startMs` is given the start's number and script, `stepMs` and `print` each step. It `ends` in a status or not. */
export async function judgeSimulated(
  {
    startMs = () => 50,
    stepMs = () => 0,
    print = answer,
    banner = '',
    ends = 0,
    buffers = false,
    table,
  },
  settings = {},
) {
  const runs = [];
  function run(script, { timeout, grace, hasPrintedEnough }) {
    let [ms, stdout, stopAt] = [0, '', timeout];
    const stopped = () => {
      const ending = stopAt < timeout ? 'printed enough' : 'timed out';
      return { stdout: buffers ? '' : stdout, ms: stopAt, ending };
    };
    const steps = interpret(script, table);
    const events = [
      [startMs(runs.length + 1, script), banner],
      ...steps.map((s) => [stepMs(s), print(s)]),
    ];
    const lookAtOutput = () => {
      if (stopAt === timeout && hasPrintedEnough?.(stdout)) stopAt = Math.min(timeout, ms + grace);
    };
    for (const [delay, text] of events) {
      if (delay > 0) lookAtOutput();
      if ((ms += delay) > stopAt) return stopped();
      stdout += text;
    }
    if (ends === 'never') lookAtOutput();
    if (ends === 'too much output') return { stdout, ms, ending: ends };
    return ends === 'never' ? stopped() : { stdout, ms, ending: ends };
  }
  const launch = async (script, wait) => {
    runs.push({ script, lineEnd: wait.lineEnd, stderr: '', ...run(script, wait) });
    return runs.at(-1);
  };
  const verdict = await judge('program', { limits: LIMITS, launch, ...settings });
  return { ...verdict, runs };
}

export const is = (word) => (step) => step.statement.text.startsWith(word);
export const chatty = (step) =>
  step.state.robot ? `${Object.values(step.state.robot).join()}\n` : '';
export const misreports = (step) => answer(step).replace('4,2,WEST', '4,2,EAST');

import { join } from 'node:path';
import { expect } from 'vitest';
import { Output } from '../../../src/cli/output.js';
import { interpret as interpretAnew, lineParser } from '../../../src/dialect.js';
import { COMMANDS } from '../../../src/core/commands.js';
import { rulesFor } from '../../../src/features/judge/cases/cases.js';
import { runFirstScriptAndControl } from '../../../src/features/judge/reports/first-run.js';
import { judge as runJudge } from '../../../src/features/judge/judge.js';
import { launcher } from '../../../src/features/judge/process/launch.js';
import { Runner } from '../../../src/features/judge/verdict/runner.js';
import { buildProfile } from '../../../src/features/judge/reports/profile.js';
import { NODE } from '../../e2e/executable.js';
import { FIVE } from '../../play.js';
import { recordedStreams } from '../../program.js';
import { runSolution } from './solution.js';

/** The command that runs solution.js with these traits. */
export const program = (traits = 'plain') =>
  `${NODE} "${join(import.meta.dirname, 'program.js')}" ${traits}`;

/** The command that runs this code, which must hold no double quote. */
export const nodeCode = (code) => `${NODE} -e "${code}"`;

export const PASSED = {
  status: 0,
  stdout: expect.stringMatching(/^(ok [^(\n]+\n){11}11 passed, 0 failed\n$/),
  stderr: '',
};

/** No test waits these out. One that must see a run time out passes a shorter limit. */
const LIMITS = { longTimeout: 60_000, minTimeout: 60_000, grace: 200, waitNotice: 60_000 };

const known = new Map();

/** The same scripts come up in verdict after verdict, so each is interpreted once. */
export function interpret(script, { width, height, lenient } = FIVE) {
  const key = [width, height, lenient, ...script].join('\n');
  if (!known.has(key)) known.set(key, interpretAnew(script, { width, height, lenient }));
  return known.get(key);
}

export const [WALK] = rulesFor(FIVE).at(-1).cases;

/** A trial of the long walk alone. A whole verdict would start a real program twenty times more. */
export async function tryWalk(command) {
  const launch = launcher(command, new AbortController().signal);
  const wait = { timeout: LIMITS.longTimeout, grace: LIMITS.grace };
  const first = await runFirstScriptAndControl(launch, FIVE, wait);
  const runner = new Runner(launch, buildProfile(first), LIMITS, { settings: FIVE, interpret });
  return runner.runWithOutputRetry({ script: WALK });
}

/** Starts real processes, unless it is given a `launch`, or one for each command, in their place. */
export async function judge(
  command,
  {
    limits = {},
    explainsWaits = false,
    launch,
    launchFor,
    paths = [],
    strict = false,
    ...settings
  } = {},
) {
  const { written, streams } = recordedStreams();
  const output = new Output(streams);
  await runJudge(
    {
      command,
      paths,
      streams,
      newParser: () => lineParser(COMMANDS, { ...FIVE, ...settings }),
      settings: { ...FIVE, ...settings },
      strict,
      interpret,
      output,
      explainsWaits,
      recipesPage: 'docs/judge.md',
    },
    { ...LIMITS, ...limits },
    launch ? () => launch : launchFor,
  );
  return { status: output.status, ...written };
}

/** The verdict on solution.js with these traits. */
export function judgeTraits(traits, settings = {}) {
  return judge(traits, { launch: async (script) => runSolution(traits, script), ...settings });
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

/** A verdict without the lines that quote the program, or tell how it ended. */
export async function verdictOn(traits) {
  const { status, stdout } = await judgeTraits(traits);
  return { status, stdout: stdout.replace(/^ {2}(\||it ).*\n/gm, '') };
}

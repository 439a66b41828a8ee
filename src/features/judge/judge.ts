// --judge: tries someone's own solution against the rules, and shows where it breaks them.
import { constants } from 'node:os';
import { FAILED, Stop, TROUBLE } from '../../cli/errors.js';
import type { Output } from '../../cli/output.js';
import type { Step } from '../../core/interpreter.js';
import { excerpt } from '../../view/text.js';
import { rulesFor, type Settings } from './cases/cases.js';
import type { Script } from './cases/script.js';
import { adviceOn, type AdviceRequest } from './diagnosis/advice.js';
import { findWorkingLineEnds } from './diagnosis/line-ends.js';
import { neverStarted } from './diagnosis/symptoms.js';
import { describeFailure, describeFirstRun, describeLongWait } from './messages/messages.js';
import { launcher, SHELL, type Launch, type LaunchFactory, type Run } from './process/launch.js';
import { runFirstScriptAndControl } from './reports/first-run.js';
import { buildProfile, type OutputProfile } from './reports/profile.js';
import { notes } from './verdict/notes.js';
import { suggestAlternativeSettings } from './verdict/alternative-settings.js';
import { LIMITS, Runner } from './verdict/runner.js';
import { runBaseline } from './verdict/baseline.js';
import { isOk, judgeRules } from './verdict/verdicts.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

const LINES = {
  passed: (rule: string) => `ok ${rule}\n`,
  sampled: (rule: string) => `ok ${rule} (only a sample)\n`,
  blocked: (rule: string) => `skip ${rule}: mend the failure above first\n`,
  inconclusive: (rule: string) => `skip ${rule}: its script ran out of time or printed too much\n`,
};

interface Request extends Omit<AdviceRequest, 'shell'> {
  /** Runs a script on toy-robot's own interpreter, which has the right answers. */
  readonly interpret: (script: Script, settings: Settings) => Step<unknown>[];
  readonly output: Output;
  readonly explainsWaits: boolean;
}

/** Tests give their own limits, and a launcher that starts no process. */
export async function judge(
  request: Request,
  limits = LIMITS,
  launchWith = launcher,
): Promise<void> {
  const { output, explainsWaits } = request;
  // Left alone, these signals would end the judge and leave the program running.
  const interruption = new AbortController();
  let caught: NodeJS.Signals | undefined;
  const interrupt = (name: NodeJS.Signals) => {
    caught ??= name;
    interruption.abort(new Stop(128 + constants.signals[name]));
  };
  for (const name of SIGNALS) process.on(name, interrupt);

  let neverExits = false;
  const reminder = setTimeout(() => {
    if (explainsWaits) output.warn(describeLongWait(neverExits, request.recipesPage));
    output.flush().catch(interruption.abort.bind(interruption));
  }, limits.waitNotice);
  const launchFor = (line: string) => launchWith(line, interruption.signal);
  try {
    const program = await profileProgram(request, launchFor, limits);
    if (!program) return;

    const { launch, profile } = program;
    neverExits = profile.neverExits;
    for await (const text of lines(request, launch, profile, limits)) {
      output.print(text);
      await output.flush();
      reminder.refresh();
    }
    await output.flush();
  } finally {
    clearTimeout(reminder);
    for (const name of SIGNALS) process.off(name, interrupt);
    // A shell's loop stops only if its command dies of the signal. Windows has no such death.
    if (caught && process.platform !== 'win32') process.kill(process.pid, caught);
    interruption.signal.throwIfAborted();
  }
}

/** Learns how the program reports, and which line ends it needs. If it gives no report, says why. */
async function profileProgram(request: Request, launchFor: LaunchFactory, limits: typeof LIMITS) {
  const { command, settings, output } = request;
  const wait = { timeout: limits.first, grace: limits.grace };
  let launch = launchFor(command);
  let first = await runFirstScriptAndControl(launch, settings, wait);
  const mayNeedAnotherTry = !buildProfile(first) && !neverStarted(command, first);
  const working = mayNeedAnotherTry && (await findWorkingLineEnds(launch, first, settings));
  if (working) {
    launch = working;
    // A short try does not show whether the program exits by itself, so it now gets all its time.
    first = await runFirstScriptAndControl(launch, settings, wait);
  }
  const profile = buildProfile(first);
  if (profile) return { launch, profile };

  output.fail(
    TROUBLE,
    cannotJudge(command, 'no answer to REPORT was found on its standard output'),
  );
  output.warn(describeFirstRun(first));
  // Finding advice can take a while, and this much can be read meanwhile.
  await output.flush();
  output.warn(await adviceOn({ ...request, shell: SHELL }, first, launchFor));
  await output.flush();
  return undefined;
}

/** The verdict's text, a rule at a time. */
async function* lines(
  request: Request,
  launch: Launch,
  profile: OutputProfile,
  limits: typeof LIMITS,
) {
  const { command, settings, interpret, output } = request;
  const runnerFor = (reading: Settings) =>
    new Runner(launch, profile, limits, (script) => interpret(script, reading));
  const runner = runnerFor(settings);

  let passed = 0;
  const failures = [];
  let usual: Run | undefined;
  for await (const [{ name }, verdict] of judgeRules(rulesFor(settings), runner)) {
    if (verdict.kind === 'failed') {
      failures.push(verdict.failure);
      output.fail(FAILED);
      usual ??= await runBaseline(runner, profile);
      yield `FAIL ${name}\n${describeFailure(verdict.failure, profile, usual)}`;
    } else {
      if (isOk(verdict)) passed++;
      yield LINES[verdict.kind](name);
    }
  }
  if (passed > 0 && failures.length === 0) yield* notes(settings, runner, profile);
  yield `${passed} passed, ${failures.length} failed\n`;
  if (passed + failures.length === 0) {
    output.fail(TROUBLE, cannotJudge(command, 'every script ran out of time or printed too much'));
  }
  const lastLine =
    failures.length > 0 && (await suggestAlternativeSettings(failures, settings, runnerFor));
  if (lastLine) yield `${lastLine}\n`;
}

const cannotJudge = (command: string, reason: string) =>
  `cannot judge "${excerpt(command)}": ${reason}`;

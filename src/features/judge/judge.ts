// --judge: tests someone's own solution against the rules, and shows where it breaks them.
// docs/architecture.md follows one program through the judge, and defines the terms used here.
import { constants } from 'node:os';
import { FAILED, Stop, TROUBLE } from '../../cli/errors.js';
import type { Output } from '../../cli/output.js';
import { excerpt } from '../../view/text.js';
import { rulesFor } from './cases/cases.js';
import { adviceOn, type AdviceRequest } from './diagnosis/advice.js';
import { findWorkingLineEnds } from './diagnosis/line-ends.js';
import { neverStarted } from './diagnosis/symptoms.js';
import { describeFailure, describeFirstRun, describeLongWait } from './messages/messages.js';
import { launcher, SHELL, type LaunchFactory, type Run } from './process/launch.js';
import { runFirstScriptAndControl } from './reports/first-run.js';
import { buildProfile } from './reports/profile.js';
import { notes } from './verdict/notes.js';
import { suggestAlternativeSettings } from './verdict/alternative-settings.js';
import { LIMITS, Runner, type Reference } from './verdict/runner.js';
import { runBaseline } from './verdict/baseline.js';
import { isOk, judgeRules } from './verdict/verdicts.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

const RESULT_LINES = {
  passed: (rule: string) => `ok ${rule}\n`,
  sampled: (rule: string) => `ok ${rule} (only a sample)\n`,
  blocked: (rule: string) => `skip ${rule}: fix the failure above first\n`,
  inconclusive: (rule: string) => `skip ${rule}: its script ran out of time or printed too much\n`,
};

interface Request extends Omit<AdviceRequest, 'shell'>, Reference {
  readonly output: Output;
  /** Whether to say on standard error why a wait is long. That is wanted only on a terminal. */
  readonly explainsWaits: boolean;
}

/**
 * Judges the program that `request.command` runs. Prints the verdict, or why there is none, to
 * `request.output`, and sets the exit status there. On a signal such as Ctrl-C, it cleans up and
 * ends this process with that signal. Tests pass their own limits, and a launcher that starts no
 * process.
 */
export async function judge(
  request: Request,
  limits = LIMITS,
  launchWith = launcher,
): Promise<void> {
  const { output, explainsWaits } = request;
  // If they were not caught, these signals would end the judge and leave the program running.
  const interruption = new AbortController();
  let caught: NodeJS.Signals | undefined;
  const interrupt = (name: NodeJS.Signals) => {
    caught ??= name;
    interruption.abort(new Stop(128 + constants.signals[name]));
  };
  for (const name of SIGNALS) process.on(name, interrupt);

  let neverExits = false;
  const waitNotice = setTimeout(() => {
    if (explainsWaits) output.warn(describeLongWait(neverExits, request.recipesPage));
    output.flush().catch(interruption.abort.bind(interruption));
  }, limits.waitNotice);
  const launchFor = (line: string) => launchWith(line, interruption.signal);
  try {
    const runner = await profileProgram(request, launchFor, limits);
    if (!runner) return;

    neverExits = runner.profile.neverExits;
    for await (const text of verdictText(request, runner)) {
      output.print(text);
      await output.flush();
      waitNotice.refresh();
    }
    await output.flush();
  } finally {
    clearTimeout(waitNotice);
    for (const name of SIGNALS) process.off(name, interrupt);
    // A shell's loop stops only if its command dies of the signal. On Windows, the status is used.
    if (caught && process.platform !== 'win32') process.kill(process.pid, caught);
    interruption.signal.throwIfAborted();
  }
}

/**
 * Runs a first, short script to learn how the program prints its reports, and which line ends it
 * needs. Returns a runner for it. If no report is found, prints what happened and some advice, sets
 * status 2, and returns undefined.
 */
async function profileProgram(request: Request, launchFor: LaunchFactory, limits: typeof LIMITS) {
  const { command, settings, output } = request;
  const options = { timeout: limits.longTimeout, grace: limits.grace };
  let launch = launchFor(command);
  let firstRun = await runFirstScriptAndControl(launch, settings, options);
  const mayNeedAnotherTry = !buildProfile(firstRun) && !neverStarted(command, firstRun);
  const working = mayNeedAnotherTry && (await findWorkingLineEnds(launch, firstRun, settings));
  if (working) {
    launch = working;
    // That try had a short timeout. Only `longTimeout` shows whether the program exits by itself.
    firstRun = await runFirstScriptAndControl(launch, settings, options);
  }
  const profile = buildProfile(firstRun);
  if (profile) return new Runner(launch, profile, limits, request);

  const reason = 'no answer to REPORT was found on its standard output';
  output.fail(TROUBLE, cannotJudge(command, reason));
  output.warn(describeFirstRun(firstRun));
  // Finding advice can take a while, so the user gets this much to read first.
  await output.flush();
  output.warn(await adviceOn({ ...request, shell: SHELL }, firstRun, launchFor));
  await output.flush();
  return undefined;
}

/**
 * Judges every rule, and yields the text to print as it becomes known: each rule's result, any
 * notes, the count, and perhaps a hint about other settings. It also sets the exit status on
 * `request.output`.
 */
async function* verdictText(request: Request, runner: Runner) {
  const { command, settings, output } = request;

  let passed = 0;
  const failures = [];
  let baseline: Run | undefined;
  for await (const [{ name }, verdict] of judgeRules(rulesFor(settings), runner)) {
    if (verdict.kind === 'failed') {
      failures.push(verdict.failure);
      output.fail(FAILED);
      baseline ??= await runBaseline(runner);
      yield `FAIL ${name}\n${describeFailure(verdict.failure, runner.profile, baseline)}`;
    } else {
      if (isOk(verdict)) passed++;
      yield RESULT_LINES[verdict.kind](name);
    }
  }
  if (passed > 0 && failures.length === 0) yield* notes(runner);
  yield `${passed} passed, ${failures.length} failed\n`;
  if (passed + failures.length === 0) {
    output.fail(TROUBLE, cannotJudge(command, 'every script ran out of time or printed too much'));
  }
  const lastLine = failures.length > 0 && (await suggestAlternativeSettings(failures, runner));
  if (lastLine) yield `${lastLine}\n`;
}

/** Returns the error message for a command that cannot be judged. */
const cannotJudge = (command: string, reason: string) =>
  `cannot judge "${excerpt(command)}": ${reason}`;

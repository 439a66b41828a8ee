// --judge: tests someone's own solution against the rules or their own files, and shows failures.
// docs/architecture.md follows one program through the judge, and defines the terms used here.
import { constants } from 'node:os';
import { FAILED, Stop, TROUBLE } from '../../cli/errors.js';
import type { Output } from '../../cli/output.js';
import { reportUnreadable } from '../../cli/run.js';
import type { Streams } from '../../cli/streams.js';
import { QUOTES_HINT } from '../../cli/usage-hints.js';
import type { LineParser } from '../../core/parser.js';
import { adviceOn, type AdviceRequest } from './diagnosis/advice.js';
import { findWorkingLineEnd } from './diagnosis/line-ends.js';
import { neverStarted } from './diagnosis/symptoms.js';
import { refuseToOverwrite } from './files/overwriting.js';
import { readTestFile, type TestFile } from './files/test-file.js';
import { judgeByFiles } from './judge-files.js';
import { judgeByRules } from './judge-rules.js';
import { cannotJudge, describeFirstRun, describeLongWait } from './messages/messages.js';
import { launcher, SHELL, type LaunchFactory } from './process/launch.js';
import { runFirstScriptAndControl } from './reports/first-run.js';
import { buildProfile } from './reports/profile.js';
import { LIMITS, Runner, type Reference } from './verdict/runner.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

interface Request extends Omit<AdviceRequest, 'shell'>, Reference {
  /** Returns a parser for one of the user's files. */
  readonly newParser: () => LineParser;
  readonly streams: Streams;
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
  const { command, paths, output, explainsWaits } = request;
  refuseToOverwrite(command, paths, request.streams);
  const files = await readTestFiles(request);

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
  async function print(verdict: AsyncIterable<string>): Promise<void> {
    let hasNote = false;
    for await (const text of verdict) {
      hasNote ||= text.startsWith('note ');
      output.print(text);
      await output.flush();
      waitNotice.refresh();
    }
    if (hasNote && request.strict) output.fail(FAILED, 'with --strict, a note fails the run');
  }
  const launchFor = (line: string) => launchWith(line, interruption.signal);
  try {
    const hasNothingToSend = paths.length > 0 && !files.some(hasCommandOrAnswer);
    const runner = hasNothingToSend ? undefined : await profileProgram(request, launchFor, limits);
    if (runner) {
      neverExits = runner.profile.neverExits;
      await print(
        paths.length > 0
          ? judgeByFiles(files, output, runner)
          : judgeByRules(command, output, runner),
      );
    } else {
      if (hasNothingToSend) await print(judgeByFiles(files, output));
      if (mayLackQuotes(request, files)) output.warn(`toy-robot: ${QUOTES_HINT}\n`);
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

/** Returns the files that can be read. They are read first, since the program may write to them. */
async function readTestFiles({ paths, streams, newParser, output }: Request): Promise<TestFile[]> {
  const files = [];
  for (const path of paths) {
    try {
      files.push(await readTestFile(path, streams, newParser()));
    } catch (error) {
      await reportUnreadable(error, path, output);
    }
  }
  return files;
}

/** Whether the files may be the command's arguments, as in `--judge python3 robot.py`. */
function mayLackQuotes({ command, paths }: Request, files: TestFile[]): boolean {
  // In `--judge ./robot missing.txt`, the command is whole and the file is at fault.
  if (files.length === 0 && /[/\\]/.test(command)) return false;
  return paths.length > 0 && !/\s/.test(command);
}

const hasCommandOrAnswer = ({ lines, answers }: TestFile) =>
  answers.length > 0 || lines.some(({ command }) => command);

/**
 * Runs a first, short script to learn how the program prints its reports, and which line ends it
 * needs. Returns a runner for it. If no report is found, prints what happened and some advice, sets
 * status 2, and returns undefined.
 */
async function profileProgram(request: Request, launchFor: LaunchFactory, limits: typeof LIMITS) {
  const { command, settings, output } = request;
  const options = { timeout: limits.longTimeout, grace: limits.grace };
  const launch = launchFor(command);
  let firstRun = await runFirstScriptAndControl(launch, settings, options);
  const mayNeedAnotherTry = !buildProfile(firstRun) && !neverStarted(command, firstRun);
  const lineEnd = mayNeedAnotherTry && (await findWorkingLineEnd(launch, firstRun, settings));
  if (lineEnd) {
    // That try had a short timeout. Only `longTimeout` shows whether the program exits by itself.
    firstRun = await runFirstScriptAndControl(launch, settings, { ...options, lineEnd });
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

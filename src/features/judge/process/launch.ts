// Runs the judged program on one script, and leaves no process or file behind.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf, Stop, TROUBLE } from '../../../cli/errors.js';
import type { Script } from '../cases/script.js';
import { cmd } from './cmd.js';
import { sh } from './sh.js';
import { takesPath, type Child } from './shell.js';

export const SHELL = process.platform === 'win32' ? cmd : sh;

/** In characters of standard output. Past this, the program is stopped. */
export const MAX_OUTPUT = 8 * 2 ** 20;
/** In ms: how often a running program's time and output are checked. */
const POLL_INTERVAL = 25;
/**
 * On Windows a killed program can hold its file a moment longer. `rm` waits 1, 2 and 3 delays for
 * the file, and repeats all that as it retries the folder: 30 delays in all, or about a second.
 */
const RETRIES = { maxRetries: 3, retryDelay: 33 };

/** What one run of the program printed, how it ended, and how long it took. */
export interface Run {
  stdout: string;
  stderr: string;
  /** The exit status, or why the judge stopped the program. For `printed enough`, see `hasPrintedEnough`. */
  ending: number | 'printed enough' | 'timed out' | 'too much output';
  ms: number;
}

export interface RunOptions {
  /** In ms. */
  readonly timeout: number;
  /** Whether the output so far is all that the judge is waiting for. */
  readonly hasPrintedEnough?: (stdout: string) => boolean;
  /** How many ms the program gets to exit by itself once `hasPrintedEnough` is true. */
  readonly grace: number;
  /** Whether standard output is collected through a file, which cannot fill up as a pipe can. */
  readonly outputViaFile?: boolean;
  /** What ends each line of the script; LF by default. */
  readonly lineEnd?: string;
  /** For a user's file, what ends each line there. A line with no entry gets `lineEnd`. */
  readonly fileLineEnds?: readonly (string | undefined)[];
}

/** Starts the program, sends it a script, and resolves when it has exited or been stopped. */
export type Launch = (script: Script, options: RunOptions) => Promise<Run>;
export type LaunchFactory = (command: string) => Launch;

/** Whether the judge killed the program, which had not exited by itself. */
export const wasStopped = ({ ending }: Run) => typeof ending === 'string';

/**
 * Returns a function that runs the shell command `command` on a script. The script goes to standard
 * input or, if the command has `{}`, into a temporary file. Aborting `signal` kills the program,
 * and makes that function throw.
 */
export function launcher(command: string, signal: AbortSignal): Launch {
  return async (script, options) => {
    signal.throwIfAborted();
    const text = textOf(script, options);
    if (!takesPath(command) && !options.outputViaFile)
      return supervise(startWithInput(command, text), options, signal);

    const folder = makeTemporaryFolder();
    try {
      const path = join(folder, 'commands.txt');
      writeFileSync(path, text);
      const filled = SHELL.withPath(
        options.outputViaFile ? SHELL.withOutputViaFile(command) : command,
        path,
      );
      return await supervise(
        startWithInput(filled, takesPath(command) ? '' : text),
        options,
        signal,
      );
    } finally {
      // A failure is ignored: a file left behind does less harm than a verdict that is lost.
      await rm(folder, { recursive: true, force: true, ...RETRIES }).catch(() => undefined);
    }
  };
}

/** Returns the text that the program is sent. */
export function textOf(script: Script, { lineEnd = '\n', fileLineEnds }: RunOptions): string {
  return script.map((line, i) => line + (fileLineEnds?.[i] ?? lineEnd)).join('');
}

/** Starts a shell command, writes `input` to its standard input, and closes that. */
function startWithInput(command: string, input: string): Child {
  const child = SHELL.start(command);
  // Many programs buffer their output until the input closes. Some never read it, which is no
  // error.
  child.stdin.on('error', () => undefined).end(input);
  return child;
}

function makeTemporaryFolder(): string {
  try {
    return mkdtempSync(join(tmpdir(), 'toy-robot-'));
  } catch (error) {
    throw new Stop(TROUBLE, `cannot use the temporary folder ${tmpdir()}: ${causeOf(error)}`);
  }
}

/**
 * Waits until the child exits, times out, prints too much, or has printed enough and used up its grace
 * period. Then kills whatever is left of it, and returns the run.
 */
async function supervise(child: Child, options: RunOptions, signal: AbortSignal): Promise<Run> {
  const { text, ending } = collectOutput(child);
  let ms = 0;
  let enoughAt = Infinity;
  let checkedLength = -1;
  try {
    for (;;) {
      const [before, lengthBefore] = [performance.now(), text.stdout.length];
      const ended = await Promise.race([ending, sleep(POLL_INTERVAL)]);
      signal.throwIfAborted();
      // A long gap means that the judge itself was paused, as by Ctrl-Z, so it is not counted in
      // full.
      ms += Math.min(performance.now() - before, 10 * POLL_INTERVAL);
      if (ended !== undefined) return { ...text, ms, ending: ended };

      const { stdout } = text;
      // Searching a large output at every poll is slow, so it is searched when it pauses or
      // doubles.
      const hasPaused = stdout.length === lengthBefore && stdout.length > checkedLength;
      if (enoughAt > ms && (hasPaused || stdout.length > 2 * checkedLength)) {
        checkedLength = stdout.length;
        if (options.hasPrintedEnough?.(stdout)) enoughAt = ms;
      }
      if (ms >= enoughAt + options.grace) return { ...text, ms, ending: 'printed enough' };
      if (ms >= options.timeout) return { ...text, ms, ending: 'timed out' };
    }
  } finally {
    SHELL.kill(child);
    child.stdout.destroy();
    child.stderr.destroy();
  }
}

/**
 * Collects a child's standard output, and the start and end of its standard error, in `text`.
 * `ending` resolves with the exit status once both have ended, or sooner if there is too much output.
 */
function collectOutput(child: Child) {
  const text = { stdout: '', stderr: '' };
  const ending = new Promise<number | 'too much output'>((end, fail) => {
    // The shell writes its exit marker to both outputs. Each is complete when its own marker
    // arrives.
    const unfinished = new Set(['stdout', 'stderr'] as const);
    let markedStatus: number | undefined;
    for (const name of unfinished) {
      // A marker may be split across chunks, so the end of the previous chunk is searched too.
      let recent = '';
      child[name].setEncoding('utf8').on('data', (chunk: string) => {
        text[name] = name === 'stdout' ? text.stdout + chunk : keepStartAndEnd(text.stderr + chunk);
        if (text.stdout.length > MAX_OUTPUT) end('too much output');
        recent = recent.slice(-50) + chunk;
        const [marker, status] = SHELL.exitMarker?.exec(recent) ?? [];
        if (!marker) return;
        text[name] = text[name].slice(0, text[name].lastIndexOf(marker));
        child[name].destroy();
        markedStatus = Number(status);
        unfinished.delete(name);
        // The shell gets a moment to reap its children, or they would stay as zombies.
        if (unfinished.size === 0) setTimeout(end, POLL_INTERVAL, markedStatus);
      });
    }
    child.on('error', fail).on('close', (status) => {
      end(markedStatus ?? status ?? 1);
    });
  });
  return { text, ending };
}

/**
 * Cuts the middle out of a text of over 100,000 characters. Both ends are kept because some
 * languages print an error's message before the stack trace, and some after.
 */
export function keepStartAndEnd(text: string): string {
  if (text.length <= 100_000) return text;
  const [head, tail] = [text.slice(0, 50_000), text.slice(-50_000)];
  return `${head.slice(0, head.lastIndexOf('\n'))}\n${tail.slice(tail.indexOf('\n') + 1)}`;
}

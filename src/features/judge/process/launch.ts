// Runs someone's command on one script, and leaves nothing behind.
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

export const MAX_OUTPUT = 8 * 2 ** 20;
const TICK = 25;
/**
 * On Windows a killed program can hold its file a moment longer. `rm` waits 1, 2 and 3 delays for the
 * file, and repeats all that as it retries the folder: 30 delays in all, or about a second.
 */
const RETRIES = { maxRetries: 3, retryDelay: 33 };

export interface Run {
  stdout: string;
  stderr: string;
  /** The program's exit status, or why it was stopped. */
  ending: number | 'answered' | 'timed out' | 'too much output';
  ms: number;
}

export interface RunOptions {
  readonly timeout: number;
  /** A program that does not exit is stopped `grace` ms after this holds of its output. */
  readonly hasAnswered?: (stdout: string) => boolean;
  readonly grace: number;
  readonly toFile?: boolean;
}

export type Launch = (script: Script, wait: RunOptions) => Promise<Run>;
export type LaunchFactory = (command: string) => Launch;

export const wasStopped = ({ ending }: Run) => typeof ending === 'string';

export function launcher(command: string, signal: AbortSignal): Launch {
  return async (script, wait) => {
    signal.throwIfAborted();
    const text = script.map((line) => `${line}\n`).join('');
    if (!takesPath(command) && !wait.toFile) return supervise(start(command, text), wait, signal);

    const folder = temporaryFolder();
    try {
      const path = join(folder, 'commands.txt');
      writeFileSync(path, text);
      const filled = SHELL.withPath(wait.toFile ? SHELL.withOutputViaFile(command) : command, path);
      return await supervise(start(filled, takesPath(command) ? '' : text), wait, signal);
    } finally {
      // A failure is ignored: a file left behind does less harm than a verdict that is lost.
      await rm(folder, { recursive: true, force: true, ...RETRIES }).catch(() => undefined);
    }
  };
}

function start(command: string, input: string): Child {
  const child = SHELL.start(command);
  // Many programs hold their output until the input closes; some never read it.
  child.stdin.on('error', () => undefined).end(input);
  return child;
}

function temporaryFolder(): string {
  try {
    return mkdtempSync(join(tmpdir(), 'toy-robot-'));
  } catch (error) {
    throw new Stop(TROUBLE, `cannot use the temporary folder ${tmpdir()}: ${causeOf(error)}`);
  }
}

async function supervise(child: Child, wait: RunOptions, signal: AbortSignal): Promise<Run> {
  const { text, ending } = collect(child);
  let [ms, answeredAt, examined] = [0, Infinity, -1];
  try {
    for (;;) {
      const [before, lengthBefore] = [performance.now(), text.stdout.length];
      const ended = await Promise.race([ending, sleep(TICK)]);
      signal.throwIfAborted();
      // A long tick is the judge's own doing, as after Ctrl-Z, and is not counted in full.
      ms += Math.min(performance.now() - before, 10 * TICK);
      if (ended !== undefined) return { ...text, ms, ending: ended };

      const { stdout } = text;
      // A flood would be read again at every tick, so output is read when it pauses or has doubled.
      const hasPaused = stdout.length === lengthBefore && stdout.length > examined;
      if (answeredAt > ms && (hasPaused || stdout.length > 2 * examined)) {
        examined = stdout.length;
        if (wait.hasAnswered?.(stdout)) answeredAt = ms;
      }
      if (ms >= answeredAt + wait.grace) return { ...text, ms, ending: 'answered' };
      if (ms >= wait.timeout) return { ...text, ms, ending: 'timed out' };
    }
  } finally {
    SHELL.kill(child);
    child.stdout.destroy();
    child.stderr.destroy();
  }
}

/** Gathers a child's output. `ending` settles when it has all come, or when there is too much. */
function collect(child: Child) {
  const text = { stdout: '', stderr: '' };
  const ending = new Promise<number | 'too much output'>((end, fail) => {
    const statuses: number[] = [];
    for (const name of ['stdout', 'stderr'] as const) {
      let recent = '';
      child[name].setEncoding('utf8').on('data', (chunk: string) => {
        text[name] = name === 'stdout' ? text.stdout + chunk : keepStartAndEnd(text.stderr + chunk);
        if (text.stdout.length > MAX_OUTPUT) end('too much output');
        recent = recent.slice(-50) + chunk;
        const [mark, status] = SHELL.exitMark?.exec(recent) ?? [];
        if (!mark) return;
        text[name] = text[name].slice(0, text[name].lastIndexOf(mark));
        child[name].destroy();
        // The shell gets a moment to collect its children, or they would stay as zombies.
        if (statuses.push(Number(status)) === 2) setTimeout(end, TICK, Number(status));
      });
    }
    child.on('error', fail).on('close', (status) => {
      end(statuses[0] ?? status ?? 1);
    });
  });
  return { text, ending };
}

/** An error's message stands at the start or the end of a long text, according to the language. */
export function keepStartAndEnd(text: string): string {
  if (text.length <= 100_000) return text;
  const [head, tail] = [text.slice(0, 50_000), text.slice(-50_000)];
  return `${head.slice(0, head.lastIndexOf('\n'))}\n${tail.slice(tail.indexOf('\n') + 1)}`;
}

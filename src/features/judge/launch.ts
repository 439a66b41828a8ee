// Runs someone's command on one script, and leaves nothing behind.
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Script } from './rules.js';

const IS_WINDOWS = process.platform === 'win32';
const MAX_OUTPUT = 8 * 2 ** 20;
const PATH_MARK = /(["']?)\{\}\1/g;

export interface Run {
  stdout: string;
  stderr: string;
  ending?: 'exited' | 'died' | 'stopped' | 'timed out';
}

export interface Limits {
  readonly signal: AbortSignal;
  readonly timeout: number;
  /** Asked once every `pause` ms. A program is stopped one pause after it has printed enough. */
  readonly isEnough: (stdout: string) => boolean;
  readonly pause: number;
}

export async function launch(command: string, script: Script, limits: Limits): Promise<Run> {
  const text = script.map((line) => `${line}\n`).join('');
  if (!command.includes('{}')) return supervise(command, text, limits);

  const folder = mkdtempSync(join(tmpdir(), 'toy-robot-'));
  try {
    const path = join(folder, 'commands.txt');
    writeFileSync(path, text);
    return await supervise(
      command.replace(PATH_MARK, () => quoted(path)),
      '',
      limits,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function supervise(command: string, input: string, limits: Limits): Promise<Run> {
  // Detached, it leads a process group, which can be killed whole.
  const child = spawn(command, { shell: true, detached: !IS_WINDOWS });
  const run: Run = { stdout: '', stderr: '' };
  const stop = () => {
    run.ending ??= 'stopped';
    killGroup(child);
    child.stdout.destroy();
    child.stderr.destroy();
  };

  let hadEnough = false;
  const deadline = setTimeout(() => {
    run.ending ??= 'timed out';
    stop();
  }, limits.timeout);
  const poll = setInterval(() => {
    if (hadEnough) stop();
    // After an exit, only a process that has left the group can be holding the pipes open.
    hadEnough = run.ending !== undefined || limits.isEnough(run.stdout);
  }, limits.pause);

  child.on('exit', (status) => {
    run.ending ??= status === 0 ? 'exited' : 'died';
    killGroup(child);
  });
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    run.stdout += text;
    if (run.stdout.length > MAX_OUTPUT) stop();
  });
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    run.stderr = (run.stderr + text).slice(-10_000);
  });
  // Many programs hold their output until the input closes; some never read it.
  child.stdin.on('error', () => undefined).end(input);

  try {
    await once(child, 'close', { signal: limits.signal });
    return run;
  } finally {
    clearTimeout(deadline);
    clearInterval(poll);
    stop();
  }
}

function killGroup({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (IS_WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // Every process in it has ended already.
  }
}

/** A plain path is left bare, so that it also works inside the user's own quotes. */
function quoted(path: string): string {
  if (/^[\w/.-]+$/.test(path)) return path;
  return IS_WINDOWS ? `"${path}"` : `'${path.replaceAll("'", `'\\''`)}'`;
}

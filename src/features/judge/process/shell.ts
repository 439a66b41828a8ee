// What the judge asks of the shell, and how Windows differs.
import { spawn, spawnSync, type ChildProcessWithoutNullStreams as Child } from 'node:child_process';

export const IS_WINDOWS = process.platform === 'win32';

export const COPY = IS_WINDOWS ? 'copy /y' : 'cp';

/**
 * Node gives a child sockets, on which /dev/stdin cannot be opened, so a `cat` on each stream makes
 * it a pipe. Both outputs then get a last mark, because a child left behind may hold them open.
 */
const WITH_PIPES = `cat | { {
  /bin/sh -c "$0" 3>&-; mark="<toy-robot: exit $?>"; echo "$mark"; echo "$mark" >&2
} 2>&1 >&3 | cat >&2; } 3>&1 | cat`;

export const EXIT_MARK = /<toy-robot: exit (\d+)>/;

export function start(command: string, input: string): Child {
  // A detached child leads a process group, which can be killed whole.
  const child = IS_WINDOWS
    ? spawn(command, { shell: true })
    : spawn('/bin/sh', ['-c', WITH_PIPES, command], { detached: true });
  // Many programs hold their output until the input closes; some never read it.
  child.stdin.on('error', () => undefined).end(input);
  return child;
}

export function kill({ pid, exitCode, stdout, stderr }: Child): void {
  try {
    if (pid && !IS_WINDOWS) process.kill(-pid, 'SIGKILL');
    // Windows may have given the id of a process that has exited to another.
    else if (pid && exitCode === null) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  } catch {
    // Every process in the group has ended already.
  }
  stdout.destroy();
  stderr.destroy();
}

/** Sends the output through a file, which is never full. Windows' pipes lose nothing anyway. */
export function throughFile(command: string): string {
  if (IS_WINDOWS) return command;
  return `${inBrackets(`${command}\n`)} > {}.out; status=$?; cat {}.out; exit $status`;
}

/** Bash takes `((` for arithmetic, also when it is `sh`. */
export function inBrackets(command: string): string {
  return command.startsWith('(') ? `( ${command})` : `(${command})`;
}

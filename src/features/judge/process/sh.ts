// The shell of Linux and macOS.
import { spawn } from 'node:child_process';
import { forPasting, grouped, inBrackets, withPath } from './sh-quoting.js';
import type { Shell } from './shell.js';

/**
 * Node gives a child sockets, on which /dev/stdin cannot be opened, so a `cat` on each stream makes
 * it a pipe. Both outputs then get a last mark, because a child left behind may hold them open.
 */
const WITH_PIPES = `cat | { {
  /bin/sh -c "$0" 3>&-; mark="<toy-robot: exit $?>"; echo "$mark"; echo "$mark" >&2
} 2>&1 >&3 | cat >&2; } 3>&1 | cat`;

export const sh: Shell = {
  name: 'sh',
  // A detached child leads a process group, which can be killed whole.
  start: (command) => spawn('/bin/sh', ['-c', WITH_PIPES, command], { detached: true }),
  kill({ pid }) {
    try {
      if (pid) process.kill(-pid, 'SIGKILL');
    } catch {
      // Every process in the group has ended already.
    }
  },
  exitMark: /<toy-robot: exit (\d+)>/,
  withPath,
  withOutputViaFile: (command) =>
    `${inBrackets(`${command}\n`)} > {}.out; status=$?; cat {}.out; exit $status`,
  forPasting,
  grouped,
};

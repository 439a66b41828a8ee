// The shell of Linux and macOS.
import { spawn } from 'node:child_process';
import { grouped, inParentheses, quoteForPasting, withPath } from './sh-quoting.js';
import type { Shell } from './shell.js';

/**
 * A shell script that runs the command in `$0` with a real pipe on each of its three streams. Node
 * gives a child sockets, on which /dev/stdin cannot be opened, so each stream goes through a `cat`.
 *
 * `|` connects only standard output, so file descriptor 3 carries the program's standard output
 * past the `cat` for its standard error:
 *
 *   3>&1     descriptor 3 becomes the pipe to the last `cat`
 *   2>&1     standard error goes to the inner pipe, whose `cat >&2` passes it on
 *   >&3      standard output goes to descriptor 3
 *   3>&-     the program itself does not inherit that extra descriptor
 *
 * When the command exits, a marker with its status is written to both outputs. The judge cannot
 * wait for them to close, because a process that the program left running may keep them open.
 */
const WITH_PIPES = `cat | { {
  /bin/sh -c "$0" 3>&-; mark="<toy-robot: exit $?>"; echo "$mark"; echo "$mark" >&2
} 2>&1 >&3 | cat >&2; } 3>&1 | cat`;

export const sh: Shell = {
  name: 'sh',
  // A detached child gets its own process group, so `kill` can end all its processes at once.
  start: (command) => spawn('/bin/sh', ['-c', WITH_PIPES, command], { detached: true }),
  kill({ pid }) {
    try {
      if (pid) process.kill(-pid, 'SIGKILL');
    } catch {
      // Every process in the group has ended already.
    }
  },
  exitMarker: /<toy-robot: exit (\d+)>/,
  withPath,
  withOutputViaFile: (command) =>
    `${inParentheses(`${command}\n`)} > {}.out; status=$?; cat {}.out; exit $status`,
  quoteForPasting,
  grouped,
};

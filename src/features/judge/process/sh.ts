// The shell of Linux and macOS.
import { spawn } from 'node:child_process';
import { asArgument, forPasting, grouped, inBrackets, withPath } from './sh-words.js';
import { recipesForAnyShell, takesPath, type Recipe, type Shell } from './shell.js';

/**
 * Node gives a child sockets, on which /dev/stdin cannot be opened, so a `cat` on each stream makes
 * it a pipe. Both outputs then get a last mark, because a child left behind may hold them open.
 */
const WITH_PIPES = `cat | { {
  /bin/sh -c "$0" 3>&-; mark="<toy-robot: exit $?>"; echo "$mark"; echo "$mark" >&2
} 2>&1 >&3 | cat >&2; } 3>&1 | cat`;

const fedBy = (source: string) => (command: string) => `${source} | ${grouped(command)}`;

/**
 * Returns a command that runs `command` in a terminal, by util-linux's `script`. SHELL is set because
 * the user's may be fish or nologin. The input is a file, because `script` drops piped input past 8 KB.
 */
function inTerminal(command: string): string {
  const input = takesPath(command) ? '' : ' < {}';
  return `SHELL=/bin/sh script -E never -qec ${asArgument(command)} /dev/null${input}`;
}

const RECIPES: Recipe[] = [
  ...recipesForAnyShell(grouped),
  { when: 'a path is typed at its prompt', apply: fedBy('echo {}') },
  { when: 'its commands are in lower case', apply: fedBy('tr A-Z a-z') },
  { when: 'its commands have spaces for commas', apply: fedBy("tr , ' '") },
  { when: 'each value is on a line of its own', apply: fedBy(String.raw`tr ' ,' '\n\n'`) },
  { when: 'a blank line follows its commands', apply: fedBy('(cat; echo)') },
  { when: 'it has a terminal', apply: inTerminal, suitsPath: true },
  {
    // Node's readline drops lines that arrive together. If its output is no terminal, it leaves the
    // input's terminal to hand them over one by one.
    when: 'a terminal hands it one line at a time, so it probably loses lines that arrive together',
    apply: (command) => inTerminal(`${grouped(command)} | cat`),
  },
];

export const sh: Shell = {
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
  throughFile: (command) =>
    `${inBrackets(`${command}\n`)} > {}.out; status=$?; cat {}.out; exit $status`,
  forPasting,
  recipes: RECIPES,
  cures: [
    '  reads a fixed file            cp {} FILE && PROGRAM   (writes over FILE)',
    '  opens with a menu             (echo 1; cat) | PROGRAM',
    '  wants a closing word          (cat; echo EXIT) | PROGRAM',
    '  takes commands as arguments   xargs PROGRAM',
  ],
};

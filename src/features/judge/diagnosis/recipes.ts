// A recipe is another way to run a program that does not simply read standard input and write
// standard output. The judge can try these by itself, because none writes over a file of the
// user's.
import { quoteArgument } from '../process/sh-quoting.js';
import { sh } from '../process/sh.js';
import { takesPath, type Shell } from '../process/shell.js';

export interface Recipe {
  /** Completes the sentence "It answers when ...". */
  readonly when: string;
  /** Turns the user's command into one that runs the program in this way. */
  readonly apply: (command: string) => string;
  /** Whether it also suits a command that has `{}`, and so does not read standard input. */
  readonly allowsPath?: true;
}

/** Returns the recipes that can be written for `shell`, in the order in which they are tried. */
export function recipesFor(shell: Shell): Recipe[] {
  return [
    {
      when: 'its standard error is read too',
      apply: (command) => `${shell.grouped(command)} 2>&1`,
      allowsPath: true,
    },
    { when: 'it is given a path', apply: (command) => `${command} {}` },
    ...(shell.name === 'sh' ? UNIX_RECIPES : []),
  ];
}

/** Returns an `apply` function that pipes the output of `source` into the user's command. */
const pipedFrom = (source: string) => (command: string) => `${source} | ${sh.grouped(command)}`;

/** These need tools that Windows lacks. */
const UNIX_RECIPES: Recipe[] = [
  { when: 'a path is typed at its prompt', apply: pipedFrom('echo {}') },
  { when: 'its commands are in lower case', apply: pipedFrom('tr A-Z a-z') },
  { when: 'its commands have spaces for commas', apply: pipedFrom("tr , ' '") },
  { when: 'a space follows each comma', apply: pipedFrom("sed 's/,/, /g'") },
  { when: 'each value is on a line of its own', apply: pipedFrom(String.raw`tr ' ,' '\n\n'`) },
  { when: 'all its commands are on one line', apply: pipedFrom(String.raw`tr '\n' ' '`) },
  // Unlike `cat`, `awk 1` ends a last line that has no line end.
  { when: 'a blank line follows its commands', apply: pipedFrom('(awk 1; echo)') },
  { when: 'EXIT follows its commands', apply: pipedFrom('(awk 1; echo EXIT)') },
  { when: 'it has a terminal', apply: inTerminal, allowsPath: true },
  {
    // Node's readline drops lines that arrive together. If its output is not a terminal, it leaves
    // the input terminal in line mode, which delivers one line at a time.
    when: 'a terminal sends it one line at a time, so it probably loses lines that arrive together',
    apply: (command) => inTerminal(`${sh.grouped(command)} | cat`),
  },
];

/**
 * Returns a command that runs `command` in a terminal, by util-linux's `script`. SHELL is set
 * because the user's may be fish or nologin. The input is a file, because `script` drops piped
 * input past 8 KB.
 */
function inTerminal(command: string): string {
  const input = takesPath(command) ? '' : ' < {}';
  return `SHELL=/bin/sh script -E never -qec ${quoteArgument(command)} /dev/null${input}`;
}

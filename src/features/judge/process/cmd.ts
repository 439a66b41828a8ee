// The shell of Windows.
import { spawn, spawnSync } from 'node:child_process';
import { quotePlaceholder, replacePlaceholder, type Shell } from './shell.js';

/**
 * An escaped character, or text in double quotes. Backslashes and single quotes mean nothing to
 * cmd.
 */
const QUOTED_FOR_CMD = /\^.|"[^"]*"/g;
/** Text in quotes, as the program will read it. Ruby on Windows also understands single quotes. */
const QUOTED_FOR_PROGRAM = String.raw`"(?:\\"|[^"])*"|'[^']*'`;
/**
 * Matches quoted code with a string in it: `"run('{}')"`, `"run(\"{}\")"` and `'run("{}")'`, but
 * not `"{}"` or `"type {}"`
 */
const CONTAINS_STRING = /['`]|\\"/;

/**
 * Puts parentheses around a command that has an unquoted `&`, `|`, `<` or `>`, so that a
 * redirection added later applies to all of it. Returns any other command unchanged.
 */
function grouped(command: string): string {
  return /[&|<>]/.test(command.replace(QUOTED_FOR_CMD, '')) ? `(${command})` : command;
}

/**
 * Replaces each `{}` with `path`, adding quotes where there are none. Inside a string in quoted
 * code, where a backslash is an escape, the path gets forward slashes. Elsewhere it keeps its
 * backslashes, which cmd's own commands need.
 */
function withPath(command: string, path: string): string {
  return command.replace(new RegExp(`${QUOTED_FOR_PROGRAM}|\\{\\}`, 'g'), (part) =>
    replacePlaceholder(
      quotePlaceholder(part),
      CONTAINS_STRING.test(part) ? path.replaceAll('\\', '/') : path,
    ),
  );
}

export const cmd: Shell = {
  name: 'cmd',
  start: (command) => spawn(command, { shell: true }),
  kill({ pid, exitCode }) {
    // Windows may have given the id of a process that has exited to another.
    if (pid && exitCode === null) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  },
  withPath,
  // Pipes on Windows lose no output, so no file is needed.
  withOutputViaFile: (command) => command,
  // The user may paste into cmd or PowerShell, which each escape a `"` in their own way.
  quoteForPasting: (command) => (command.includes('"') ? undefined : `"${command}"`),
  grouped,
};

// The shell of Windows.
import { spawn, spawnSync } from 'node:child_process';
import { enclosed, fill, type Shell } from './shell.js';

/** An escaped character, or text in double quotes. Backslashes and single quotes mean nothing to cmd. */
const QUOTED_FOR_CMD = /\^.|"[^"]*"/g;
/** Text in quotes, as the program will read it. Ruby reads single ones for itself. */
const QUOTED_FOR_PROGRAM = String.raw`"(?:\\"|[^"])*"|'[^']*'`;
/** `"run('{}')"`, `"run(\"{}\")"` and `'run("{}")'`, but not `"{}"` or `"type {}"` */
const HOLDS_STRING = /['`]|\\"/;

/** Brackets a list, a pipeline or a redirection, so that what a recipe adds applies to all of it. */
function grouped(command: string): string {
  return /[&|<>]/.test(command.replace(QUOTED_FOR_CMD, '')) ? `(${command})` : command;
}

/** A string in code takes backslashes for escapes, but cmd's own commands need them. */
function withPath(command: string, path: string): string {
  return command.replace(new RegExp(`${QUOTED_FOR_PROGRAM}|\\{\\}`, 'g'), (part) =>
    fill(enclosed(part), HOLDS_STRING.test(part) ? path.replaceAll('\\', '/') : path),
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
  // Windows' pipes lose nothing.
  withOutputViaFile: (command) => command,
  // The user may paste into cmd or PowerShell, which each escape a `"` in their own way.
  forPasting: (command) => (command.includes('"') ? undefined : `"${command}"`),
  grouped,
};

// Runs the built executable in a pseudo-terminal.
import { spawn } from '@lydell/node-pty';
import { onTestFinished } from 'vitest';
import { ROOT } from '../program.js';
import { screen } from '../screen.js';
import { BIN } from './executable.js';

export const PROGRAM = `"${process.execPath}" "${BIN}"`;

/** `args` is shell text. The shell reports the status, and whether the terminal's modes changed. */
export function pseudoTerminal(args = '', options = {}) {
  const script = `trap : INT; modes=$(stty -g); ${PROGRAM} ${args}
    echo "status $?$([ "$modes" = "$(stty -g)" ] || echo ', modes changed')"; read`;
  return bash(['-c', script], options);
}

/** A shell with job control, whose prompt is `$`. */
export async function interactiveShell(cwd) {
  const term = bash(['--norc', '-i'], { cwd, cols: 200, env: { PS1: '$ ', HISTFILE: '' } });
  await term.shows(/\$$/);
  return term;
}

function bash(args, { cols = 80, rows = 24, env = {}, cwd = ROOT }) {
  const child = spawn('bash', args, {
    cols,
    rows,
    cwd,
    name: env.TERM ?? 'xterm-256color',
    env: { PATH: process.env.PATH, ...env },
  });
  onTestFinished(() => child.kill());
  const term = screen({ cols, rows }, (keys) => child.write(keys));
  child.onData(term.write);
  return term;
}

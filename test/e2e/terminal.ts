// Runs the built executable in a pseudo-terminal.
import { spawn } from '@lydell/node-pty';
import { onTestFinished } from 'vitest';
import { ROOT } from '../program.js';
import { screen } from '../screen.js';
import { BIN } from './executable.js';

/** `args` is shell text. The shell reports the status, and whether the terminal's modes changed. */
export function pseudoTerminal(args = '', { cols = 80, rows = 24, env = {}, cwd = ROOT } = {}) {
  const script = `trap : INT; modes=$(stty -g); "${process.execPath}" "${BIN}" ${args}
    echo "status $?$([ "$modes" = "$(stty -g)" ] || echo ', modes changed')"; read`;
  const child = spawn('bash', ['-c', script], {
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

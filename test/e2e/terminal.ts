// Runs the built executable in a pseudo-terminal.
import { onTestFinished } from 'vitest';
import { ROOT } from '../program.js';
import { screen } from '../screen.js';
import { PROGRAM } from './executable.js';

/** macOS itself sets `pendin` on a terminal that leaves raw mode, so that flag is left out. */
const MODES = "$(stty -a | sed -E 's/-?pendin//')";

/** `args` is shell text. The shell reports the status, and whether the terminal's modes changed. */
export function pseudoTerminal(args = '', options = {}) {
  const script = `trap : INT; modes=${MODES}; ${PROGRAM} ${args}
    echo "status $?$([ "$modes" = "${MODES}" ] || echo ', modes changed')"; read line`;
  return sh(['-c', script], options);
}

/** A shell with job control, whose prompt is `$`. */
export async function interactiveShell(cwd) {
  const term = await sh(['-i'], { cwd, cols: 200, env: { PS1: '$ ', HISTFILE: '' } });
  await term.shows(/\$$/);
  return term;
}

async function sh(args, { cols = 80, rows = 24, env = {}, cwd = ROOT }) {
  // Native code is loaded only by a test that runs, so that skipped ones are still counted.
  const { spawn } = await import('@lydell/node-pty');
  const child = spawn('/bin/sh', args, {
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

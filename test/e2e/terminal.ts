// Runs the built executable in a pseudo-terminal, and reads the screen.
import { spawn } from '@lydell/node-pty';
import { Terminal } from '@xterm/headless';
import { expect, onTestFinished, vi } from 'vitest';
import { BIN, ROOT } from './program.js';

export const KEYS = {
  up: '\x1b[A',
  down: '\x1b[B',
  left: '\x1b[D',
  backspace: '\x7f',
  ctrlC: '\x03',
  ctrlD: '\x04',
};

/** `args` is shell text. The shell reports the status, and whether the terminal's modes changed. */
export function terminal(args = '', { cols = 80, rows = 24, env = {}, cwd = ROOT } = {}) {
  const script = `trap : INT; modes=$(stty -g); "${process.execPath}" "${BIN}" ${args}
    echo "status $?$([ "$modes" = "$(stty -g)" ] || echo ', modes changed')"; read`;
  const screen = new Terminal({ cols, rows, allowProposedApi: true });
  const child = spawn('bash', ['-c', script], {
    cols,
    rows,
    cwd,
    name: env.TERM ?? 'xterm-256color',
    env: { PATH: process.env.PATH, ...env },
  });
  onTestFinished(() => child.kill());
  let raw = '';
  child.onData((data) => {
    raw += data;
    screen.write(data);
  });

  /** Everything on the screen, and what has scrolled off it. */
  function text() {
    const { active } = screen.buffer;
    const lines = Array.from({ length: active.length }, (_, y) =>
      active.getLine(y).translateToString(),
    );
    return lines
      .map((line) => line.trimEnd())
      .join('\n')
      .trimEnd();
  }

  const shows = (pattern) =>
    vi.waitFor(() => expect(text()).toMatch(pattern), { timeout: 20_000, interval: 20 });

  return {
    text,
    shows,
    raw: () => raw,
    ready: () => shows(/\n>$/),
    type(keys, pattern) {
      child.write(keys);
      return shows(pattern);
    },
    resize(cols, rows) {
      screen.resize(cols, rows);
      child.resize(cols, rows);
    },
  };
}

// An emulated terminal, and the command line run on it in process.
import { PassThrough } from 'node:stream';
import { WriteStream } from 'node:tty';
import { Terminal } from '@xterm/headless';
import { expect, onTestFinished, vi } from 'vitest';
import { mainIn, writer } from './program.js';

export const KEYS = {
  up: '\x1b[A',
  down: '\x1b[B',
  left: '\x1b[D',
  backspace: '\x7f',
  ctrlC: '\x03',
  ctrlD: '\x04',
  ctrlZ: '\x1a',
};

/** `press` sends keys to whatever runs on the screen. */
export function screen(settings, press) {
  const emulator = new Terminal({ ...settings, allowProposedApi: true });
  let raw = '';

  /** Everything on the screen, and what has scrolled off it. */
  function text() {
    const { active } = emulator.buffer;
    const lines = Array.from({ length: active.length }, (_, y) =>
      active.getLine(y).translateToString(),
    );
    return lines
      .map((line) => line.trimEnd())
      .join('\n')
      .trimEnd();
  }

  const shows = (pattern) =>
    vi.waitFor(() => expect(text()).toMatch(pattern), { timeout: 20_000, interval: 10 });

  return {
    text,
    shows,
    raw: () => raw,
    squares: () => text().match(/\[\D\]/g)?.length ?? 0,
    ready: () => shows(/\n>$/),
    resize: (cols, rows) => emulator.resize(cols, rows),
    write(data) {
      raw += data;
      emulator.write(data);
    },
    type(keys, pattern) {
      press(keys);
      return shows(pattern);
    },
  };
}

/** When the program ends, the screen shows its status. */
export function terminal(args = '', { cols = 80, rows = 24, env = {}, cwd = '' } = {}) {
  const unset = ['CI', 'TEAMCITY_VERSION', 'NO_COLOR', 'FORCE_COLOR', 'NODE_DISABLE_COLORS'];
  for (const name of unset) vi.stubEnv(name, undefined);
  for (const entry of Object.entries({ TERM: 'xterm-256color', ...env })) vi.stubEnv(...entry);

  const keyboard = Object.assign(new PassThrough(), { setRawMode: () => keyboard });
  const term = screen({ cols, rows, convertEol: true }, (keys) => keyboard.write(keys));
  const { hasColors } = WriteStream.prototype;
  const tty = Object.assign(writer(term.write), { isTTY: true, columns: cols, rows, hasColors });

  const stdin = { isTTY: true, stream: () => keyboard };
  const ended = mainIn(cwd, args.split(' ').filter(Boolean), { stdin, stdout: tty, stderr: tty });
  ended.then((status) => term.write(`status ${status}\n`));
  onTestFinished(async () => {
    keyboard.end();
    await ended;
    vi.unstubAllEnvs();
  });

  function resize(columns, rows) {
    term.resize(columns, rows);
    Object.assign(tty, { columns, rows }).emit('resize');
  }
  return { ...term, resize };
}

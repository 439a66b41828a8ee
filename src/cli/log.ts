// The file behind --log. It is only ever added to.
import {
  appendFileSync,
  closeSync,
  existsSync,
  openSync,
  readSync,
  realpathSync,
  rmSync,
} from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isatty } from 'node:tty';
import { causeOf, Stop, TROUBLE } from './errors.js';
import { isSameFile, statOf } from './files.js';
import { nameOf, STDIN } from './input.js';
import { beforeEachFlush } from './output.js';

const MAX_PENDING = 16 * 1024;

/** Gives a function that adds text to the log. */
export function openLog(path: string, inputs: string[]): (text: string) => void {
  const fd = attempt(path, () => open(path, inputs));
  let pending = attempt(path, () => (endsMidLine(fd, path) ? '\n' : ''));

  function save(): void {
    const text = pending;
    pending = '';
    attempt(path, () => {
      appendFileSync(fd, text);
    });
  }

  // Left alone, Ctrl-C would kill the process anywhere. A listener puts it off until the run next
  // waits, and by then the log is saved.
  process.once('SIGINT', () => {
    if (isatty(0)) process.stdin.setRawMode(false);
    process.kill(process.pid, 'SIGINT');
  });
  beforeEachFlush(async () => {
    save();
    await nextTurn();
  });

  return (text) => {
    pending += text;
    if (pending.length > MAX_PENDING) save();
  };
}

function open(path: string, inputs: string[]): number {
  const isNew = !existsSync(path);
  const fd = openSync(path, 'a');
  // A terminal does not read back what is written to it.
  if (statOf(fd)?.isCharacterDevice()) return fd;

  const input = inputs.find((each) => isSameFile(fd, each === STDIN ? 0 : each));
  if (input !== undefined) {
    if (isNew) rmSync(realpathSync(path));
    throw new Error(`it is also the input ${nameOf(input)}`);
  }
  // Output redirected to the same file would write over the log, unless the two share a position.
  return [1, 2].find((output) => statOf(fd)?.isFile() && isSameFile(fd, output)) ?? fd;
}

function endsMidLine(fd: number, path: string): boolean {
  const size = statOf(fd)?.size;
  if (!size) return false;
  const last = Buffer.alloc(1);
  const reader = openSync(path, 'r');
  readSync(reader, last, 0, 1, size - 1n);
  closeSync(reader);
  return last.toString() !== '\n';
}

function attempt<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new Stop(TROUBLE, `cannot write the log ${path}: ${causeOf(error)}`);
  }
}

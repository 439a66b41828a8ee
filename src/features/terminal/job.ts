// In raw mode the terminal sends no signals, so Ctrl-C and Ctrl-Z arrive as keys and are passed on.
// They go to process 0, the whole job: a wrapper or a pipeline must stop too, or the shell waits.
import { openSync } from 'node:fs';
import { ReadStream } from 'node:tty';
import { INTERRUPTED } from '../../cli/errors.js';
import type { Streams } from '../../cli/streams.js';

/** Suspends the job as Ctrl-Z does, and returns when it is resumed. */
export function suspend(keyboard: ReadStream): void {
  if (process.platform === 'win32') return;
  keyboard.setRawMode(false);
  process.kill(0, 'SIGTSTP');
  keyboard.setRawMode(true);
}

/** Ends the job as Ctrl-C does. Windows has no such signal, and would give another status. */
export function interrupt(): void {
  if (process.platform === 'win32') process.exit(INTERRUPTED);
  else process.kill(0, 'SIGINT');
}

/** Keeps pressed keys off the screen. Returns a function that restores the keyboard. */
export function ignoreKeys(
  { stdin }: Streams,
  onCtrlZ: (keyboard: ReadStream) => void,
): () => void {
  const keyboard = stdin.isTTY ? stdin.stream() : controllingTerminal();
  if (!keyboard) return () => undefined;

  const release = () => keyboard.off('data', onKeys).setRawMode(false).pause();
  const onKeys = (keys: Buffer) => {
    if (keys.includes('\x03')) {
      release();
      interrupt();
    } else if (keys.includes('\x1a')) {
      onCtrlZ(keyboard);
    }
  };
  keyboard.setRawMode(true).on('data', onKeys).resume();
  return () => {
    release();
    if (!stdin.isTTY) keyboard.destroy();
  };
}

function controllingTerminal(): ReadStream | undefined {
  try {
    return new ReadStream(openSync('/dev/tty', 'r'));
  } catch {
    // A process with no terminal gets no keys to ignore.
    return undefined;
  }
}

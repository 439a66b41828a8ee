// Standard output and standard error share one queue, which keeps them in order and writes rare.
import { printable } from '../view/text.js';
import { causeOf, codeOf, Stop, TROUBLE } from './errors.js';
import { isSameFile } from './files.js';

type StreamName = 'stdout' | 'stderr';

const MAX_QUEUED = 16 * 1024;

const queue: { readonly stream: StreamName; text: string }[] = [];
let queued = 0;
let beforeFlush: (() => Promise<void>) | undefined;

export function toStdout(text: string): void {
  enqueue('stdout', text);
}

export function toStderr(text: string): void {
  enqueue('stderr', text);
}

function enqueue(stream: StreamName, text: string): void {
  const last = queue.at(-1);
  if (last?.stream === stream) last.text += text;
  else queue.push({ stream, text });
  queued += text.length;
}

export function complain(message: string): void {
  toStderr(`toy-robot: ${printable(message)}\n`);
}

export function beforeEachFlush(action: () => Promise<void>): void {
  beforeFlush = action;
}

export function isFull(): boolean {
  return queued > MAX_QUEUED;
}

/** Waits until everything is written, so a slow reader slows the run and does not fill memory. */
export async function flush(): Promise<void> {
  await beforeFlush?.();
  queued = 0;
  for (const { stream, text } of queue.splice(0)) {
    const error = await send(process[stream], text);
    if (!error) continue;
    // Warnings that nobody takes are no reason to lose the output.
    const feedsOutput = isSameFile(process[stream].fd, 1);
    if (feedsOutput && ['EPIPE', 'ECONNRESET'].includes(codeOf(error))) throw new Stop(0);
    if (stream === 'stdout') throw new Stop(TROUBLE, `cannot write <stdout>: ${causeOf(error)}`);
  }
}

function send(stream: NodeJS.WriteStream, text: string): Promise<Error | null | undefined> {
  return new Promise((resolve) => {
    // A failed write is also an event, which would crash the process if nobody listened.
    stream.once('error', resolve);
    stream.write(text, (error) => {
      if (!error) stream.off('error', resolve);
      resolve(error);
    });
  });
}

// What a run gives back: text on two streams, and a status.
import { writeFileSync } from 'node:fs';
import { printable } from '../view/text.js';
import { causeOf, codeOf, Stop, TROUBLE } from './errors.js';
import { isSameFile, statOf } from './files.js';
import type { Streams, Writer } from './streams.js';

/** In characters. Past this, the caller should flush. */
export const MAX_QUEUED = 16 * 1024;

/** The errors of writing to a closed pipe, a closed socket, and a closed pipe on Windows. */
const READER_HAS_GONE = ['EPIPE', 'ECONNRESET', 'EOF'];

/** The streams share one queue, which keeps them in order and makes writes rare. */
export class Output {
  status = 0;
  #queued = 0;
  readonly #queue: { readonly stream: Writer; text: string }[] = [];
  readonly #files: Writer[];

  constructor(private readonly streams: Streams) {
    this.#files = [streams.stdout, streams.stderr].filter(({ fd }) => statOf(fd)?.isFile());
  }

  print(text: string): void {
    this.#enqueue(this.streams.stdout, text);
  }

  warn(text: string): void {
    this.#enqueue(this.streams.stderr, text);
  }

  /** Raises the exit status to `status`, if that is higher, and queues the error message if any. */
  fail(status: number, message?: string): void {
    this.status = Math.max(this.status, status);
    if (message) this.warn(`toy-robot: ${printable(message)}\n`);
  }

  get isFull(): boolean {
    return this.#queued > MAX_QUEUED;
  }

  /** Waits until everything is written, so a slow reader slows the run and does not fill memory. */
  async flush(): Promise<void> {
    const { stdout } = this.streams;
    this.#queued = 0;
    for (const { stream, text } of this.#queue.splice(0)) {
      const error = await (this.#files.includes(stream) ? save(stream, text) : send(stream, text));
      if (!error) continue;
      const feedsOutput = stream === stdout || isSameFile(stream.fd, stdout.fd);
      if (feedsOutput && READER_HAS_GONE.includes(codeOf(error))) throw new Stop(0);
      // A failed write to standard error is ignored, so that the output is not lost with it.
      if (stream === stdout) throw new Stop(TROUBLE, `cannot write <stdout>: ${causeOf(error)}`);
    }
  }

  #enqueue(stream: Writer, text: string): void {
    const last = this.#queue.at(-1);
    if (last?.stream === stream) last.text += text;
    else this.#queue.push({ stream, text });
    this.#queued += text.length;
  }
}

/**
 * Writes to a file, and returns the error if there is one. Node's stream for a file is not used
 * because it ignores a short write, as when the disk fills.
 */
function save({ fd }: Writer, text: string): unknown {
  try {
    writeFileSync(fd, text);
    return undefined;
  } catch (error) {
    return error;
  }
}

/** Writes to a pipe or a terminal, and resolves with the error if there is one. */
function send(stream: Writer, text: string): Promise<Error | null | undefined> {
  return new Promise((resolve) => {
    // A failed write is also an event, which would crash the process if nobody listened.
    stream.once('error', resolve);
    stream.write(text, (error) => {
      if (!error) stream.off('error', resolve);
      resolve(error);
    });
  });
}

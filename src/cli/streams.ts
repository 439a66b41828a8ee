// The program is handed its streams, so that tests can run it in process.
import { isatty } from 'node:tty';

export interface Streams {
  /** Input is read by its descriptor where it can be: see input.ts. */
  readonly stdin: {
    readonly fd: number;
    readonly isTTY: boolean;
    readonly stream: () => NodeJS.ReadStream;
  };
  readonly stdout: Writer;
  readonly stderr: Writer;
}

export type Writer = NodeJS.WriteStream & { readonly fd: number };

export function processStreams(): Streams {
  const { stdout, stderr } = process;
  return { stdin: { fd: 0, isTTY: isatty(0), stream: () => process.stdin }, stdout, stderr };
}

// What the judge asks of a shell. sh.ts and cmd.ts each supply it, and launch.ts chooses one.
import type { ChildProcessWithoutNullStreams } from 'node:child_process';

export type Child = ChildProcessWithoutNullStreams;

export interface Shell {
  readonly name: 'sh' | 'cmd';
  readonly start: (command: string) => Child;
  /** Ends the command, and whatever it has started. */
  readonly kill: (child: Child) => void;
  /** What the shell writes last on each output, if anything. It captures the exit status. */
  readonly exitMark?: RegExp;
  /** Puts `path` in place of each `{}`, written to suit the quotes that the `{}` stands in. */
  readonly withPath: (command: string, path: string) => string;
  /** Sends a command's output through a file beside `{}`, if a full pipe could lose some of it. */
  readonly withOutputViaFile: (command: string) => string;
  /** The command as one word for the user to paste, if it can be written as one. */
  readonly forPasting: (command: string) => string | undefined;
  readonly grouped: (command: string) => string;
}

export const takesPath = (command: string) => command.includes('{}');

/** Not `replaceAll`, which would read a `$` in the path as a pattern. */
export const fill = (text: string, path: string) => text.split('{}').join(path);

/** A `{}` that stands in no quotes gets some, for the path may hold a space. */
export const enclosed = (part: string) => (part === '{}' ? '"{}"' : part);

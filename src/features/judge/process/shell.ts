// What the judge needs from a shell. sh.ts and cmd.ts each implement it, and launch.ts chooses one.
// In the user's command, `{}` stands for the path of a temporary file that contains the script.
import type { ChildProcessWithoutNullStreams } from 'node:child_process';

export type Child = ChildProcessWithoutNullStreams;

export interface Shell {
  readonly name: 'sh' | 'cmd';
  readonly start: (command: string) => Child;
  /** Kills the command, and those of its processes that the system can still trace to it. */
  readonly kill: (child: Child) => void;
  /**
   * Matches the text that `start` appends to both outputs when the command exits, if it appends
   * any. Its one group is the exit status.
   */
  readonly exitMarker?: RegExp;
  /** Replaces each `{}` with `path`, escaped to suit the quotes around that `{}`. */
  readonly withPath: (command: string, path: string) => string;
  /**
   * Returns a command that saves the output of `command` in a file beside `{}`, and prints it at
   * the end. A program that exits while its pipe is full can lose output, which a file prevents.
   */
  readonly withOutputViaFile: (command: string) => string;
  /** Quotes the command as one argument for the user to paste. Returns undefined if it cannot. */
  readonly quoteForPasting: (command: string) => string | undefined;
  /**
   * Adds parentheses if they are needed for a pipe or redirection to apply to the whole command.
   */
  readonly grouped: (command: string) => string;
}

/** Whether the command gets its script as a file, through `{}`, and not on standard input. */
export const takesPath = (command: string) => command.includes('{}');

/** Replaces each `{}` with `path` as it is. `replaceAll` would read a `$` in it as a pattern. */
export const replacePlaceholder = (text: string, path: string) => text.split('{}').join(path);

/** Turns a bare `{}` into `"{}"`, because the path may contain a space. Leaves other text alone. */
export const quotePlaceholder = (part: string) => (part === '{}' ? '"{}"' : part);

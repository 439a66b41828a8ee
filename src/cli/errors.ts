import { getSystemErrorMap } from 'node:util';

/** Exit statuses: a check that failed, an error that prevented the work, and Ctrl-C. */
export const FAILED = 1;
export const TROUBLE = 2;
export const INTERRUPTED = 130;

export const IS_A_FOLDER = 'it is a folder, not a file';

/** Ends the whole run with this status and, if there is one, this message. */
export class Stop extends Error {
  constructor(
    readonly status: number,
    message?: string,
  ) {
    super(message);
  }
}

/** Ends the whole run because --strict met a mistake on this line. */
export class StrictStop extends Stop {
  constructor(readonly line: number) {
    super(FAILED);
  }
}

/** Ends one input; the others still run. */
export class Unreadable extends Error {}

/** Returns a system error's code, such as `ENOENT`, or an empty string. */
export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

/** Describes an error in plain words, such as "permission denied". */
export function causeOf(error: unknown): string {
  const { code, errno = 0, message } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return IS_A_FOLDER;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

import { fstatSync, statSync, type BigIntStats } from 'node:fs';

/** A path or a descriptor. */
type File = string | number;

export function statOf(file: File): BigIntStats | undefined {
  try {
    const options = { bigint: true } as const;
    return typeof file === 'number' ? fstatSync(file, options) : statSync(file, options);
  } catch {
    // Whoever opens the file will report why it cannot be reached.
    return undefined;
  }
}

/** Sees through links, other paths and redirection. */
export function isSameFile(first: File, second: File): boolean {
  const [a, b] = [statOf(first), statOf(second)];
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

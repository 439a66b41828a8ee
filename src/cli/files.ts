import { closeSync, fstatSync, openSync, statSync, type BigIntStats } from 'node:fs';

/** A path or a descriptor. */
type File = string | number;

/** Returns a file's status, or undefined if it cannot be reached. */
export function statOf(file: File): BigIntStats | undefined {
  let stats;
  try {
    if (typeof file === 'number') return fstatSync(file, { bigint: true });
    stats = statSync(file, { bigint: true });
    // Opening a FIFO would wait for its writer.
    if (!stats.isFile()) return stats;
    // The file is opened, because on Windows a path and a descriptor can give different device
    // numbers.
    const fd = openSync(file, 'r');
    stats = statOf(fd);
    closeSync(fd);
  } catch {
    // Whoever reads the file will report why it cannot be reached.
  }
  return stats;
}

/** Whether both are one file, also by a link, another path or a redirection. */
export function isSameFile(first: File, second: File): boolean {
  const [a, b] = [statOf(first), statOf(second)];
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

import { closeSync, fstatSync, openSync, statSync, type BigIntStats } from 'node:fs';

/** A path or a descriptor. */
type File = string | number;

export function statOf(file: File): BigIntStats | undefined {
  let stats;
  try {
    if (typeof file === 'number') return fstatSync(file, { bigint: true });
    stats = statSync(file, { bigint: true });
    // On Windows a path and its descriptor can name different devices. Opening a FIFO would wait.
    if (!stats.isFile()) return stats;
    const fd = openSync(file, 'r');
    stats = statOf(fd);
    closeSync(fd);
  } catch {
    // Whoever reads the file will report why it cannot be reached.
  }
  return stats;
}

/** Sees through links, other paths and redirection. */
export function isSameFile(first: File, second: File): boolean {
  const [a, b] = [statOf(first), statOf(second)];
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

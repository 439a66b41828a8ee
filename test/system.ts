// Every reason to skip a test: what a system may lack.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const IS_WINDOWS = process.platform === 'win32';

export const LACKS = {
  /** Signals, and the process groups that they are sent to */
  signals: IS_WINDOWS,
  /** FIFOs, and pipes that can be opened by a name such as /dev/stdin */
  fifos: IS_WINDOWS,
  /** A pipe whose read fails with EAGAIN while it is empty */
  nonBlockingPipes: IS_WINDOWS,
  /** A way to tell that two descriptors are one pipe */
  pipeIdentity: IS_WINDOWS,
  /** A terminal with modes and job control */
  unixTerminal: IS_WINDOWS,
  /** sh, with its quoting and its `ulimit`, and tools such as `printf`, `tr` and `xargs` */
  sh: IS_WINDOWS,
  /** The bit that makes a file a program */
  executableBit: IS_WINDOWS,
  starInFileNames: IS_WINDOWS,
  /** A device that is always full, which only Linux has */
  devFull: !existsSync('/dev/full'),
  /** A regular file that holds several lines, but gives its size as 0 */
  sizelessFile: !existsSync('/proc/self/smaps'),
  /** The `script` of util-linux 2.35 or later, which the terminal recipes need */
  linuxScript: spawnSync('script', ['-E', 'never', '--version']).status !== 0,
  /** For a test of what bash makes of a command, since it is `sh` on some systems */
  bash: IS_WINDOWS || spawnSync('bash', ['-c', ':']).status !== 0,
  /** Windows allows these only to an administrator, or in developer mode */
  symbolicLinks: !canLink(),
};

function canLink() {
  const folder = mkdtempSync(join(tmpdir(), 'toy-robot-'));
  try {
    symlinkSync(import.meta.filename, join(folder, 'link'));
    return existsSync(join(folder, 'link'));
  } catch {
    return false;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

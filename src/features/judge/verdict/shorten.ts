// Shrinks a failing script to a small example of the bug.
import { withoutReports, type Script } from '../cases/script.js';
import type { Runner } from './runner.js';
import { firstDifference, type Trial } from '../reports/trial.js';

/** Counts scripts, not starts, so that a program that needs control runs gets the same result. */
const MAX_TRIES = 40;

const isPlace = (line = '') => line.startsWith('PLACE');

/**
 * Tries up to 40 shorter versions of a failing script, and returns the trial of the shortest that
 * is still wrong. Only versions for which `usesRule` is true are run. If none fails, returns
 * `failure`.
 */
export async function shorten(
  failure: Trial,
  runner: Pick<Runner, 'expectedReports' | 'run'>,
  usesRule: (script: Script) => boolean,
): Promise<Trial> {
  const tried = new Set<string>();
  /** Runs a new, shorter script. If it is wrong too, it becomes the failure to shorten further. */
  async function keepIfWrong(script: Script): Promise<void> {
    if (tried.size >= MAX_TRIES) return;
    if (script.length >= failure.script.length || tried.has(script.join())) return;
    if (!usesRule(script)) return;
    tried.add(script.join());
    const trial = await runner.run({ script });
    if (trial.result === 'wrong') failure = trial;
  }

  // 1. End the script at the first report that differs.
  const ends = failure.script.flatMap((line, i) => (line === 'REPORT' ? i + 1 : []));
  await keepIfWrong(failure.script.slice(0, ends[firstDifference(failure)]));

  // 2. Remove the other REPORTs, because they could involve a second bug.
  await keepIfWrong([...withoutReports(failure.script), 'REPORT']);

  // 3. Replace all but the last few lines with one PLACE, at the position that they lead to.
  for (let kept = 2; kept < failure.script.length; kept *= 2) {
    const reached = runner.expectedReports([...failure.script.slice(0, -kept), 'REPORT']).at(-1);
    if (reached) await keepIfWrong([`PLACE ${reached}`, ...failure.script.slice(-kept)]);
  }

  // 4. Remove ever smaller blocks of lines, until nothing changes. The last line, a REPORT, stays.
  for (let before; before !== failure;) {
    before = failure;
    for (let size = failure.script.length >> 1; size > 0; size >>= 1) {
      for (let end = failure.script.length - 1; end > 0; end -= size) {
        // Without its first PLACE, the script would test a different rule: commands with no robot.
        const keepsPlace = isPlace(failure.script[0]) && !isPlace(failure.script[end]);
        const start = Math.max(end - size, keepsPlace ? 1 : 0);
        await keepIfWrong(failure.script.toSpliced(start, end - start));
      }
    }
  }
  return failure;
}

// Cuts a failing script down. Each script that is kept has been run by itself, and has failed.
import type { Script } from './cases.js';
import type { Runner } from './runner.js';
import { firstDifference, type Trial } from './trial.js';

/** Every failure gets a few tries, and more while the whole verdict is within its starts. */
const MIN_TRIES = 8;
const MAX_STARTS = 85;

export async function shorten(
  failure: Trial,
  runner: Pick<Runner, 'answersTo' | 'tryDespiteSlowness' | 'starts'>,
  isAboutRule: (script: Script) => boolean,
): Promise<Trial> {
  const tried = new Set<string>();
  async function keepIfWrong(script: Script): Promise<void> {
    if (tried.size >= MIN_TRIES && runner.starts >= MAX_STARTS) return;
    if (script.length >= failure.script.length || tried.has(script.join())) return;
    if (!isAboutRule(script)) return;
    tried.add(script.join());
    const trial = await runner.tryDespiteSlowness(script);
    if (trial.result === 'wrong') failure = trial;
  }

  // The script ends at the first report that differs...
  const ends = failure.script.flatMap((line, i) => (line === 'REPORT' ? i + 1 : []));
  await keepIfWrong(failure.script.slice(0, ends[firstDifference(failure)]));

  // ...its opening becomes one PLACE, where that opening led...
  for (let kept = 2; kept < failure.script.length; kept *= 2) {
    const reached = runner.answersTo([...failure.script.slice(0, -kept), 'REPORT']).at(-1);
    if (reached) await keepIfWrong([`PLACE ${reached}`, ...failure.script.slice(-kept)]);
  }

  // ...and ever smaller stretches are dropped. The last line is a REPORT, and stays.
  for (let before; before !== failure;) {
    before = failure;
    for (let size = failure.script.length >> 1; size > 0; size >>= 1) {
      for (let end = failure.script.length - 1; end > 0; end -= size) {
        const keepsPlace = failure.script[0]?.startsWith('PLACE');
        const start = Math.max(end - size, keepsPlace ? 1 : 0);
        await keepIfWrong(failure.script.toSpliced(start, end - start));
      }
    }
  }
  return failure;
}

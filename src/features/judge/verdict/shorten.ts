// Cuts a failing script down. Each script that is kept has been run by itself, and has failed.
import { withoutReports, type Script } from '../cases/script.js';
import type { Runner } from './runner.js';
import { firstDifference, type Trial } from '../reports/trial.js';

/** Tries are counted, and not starts, so that a talkative program gets the same script. */
const MAX_TRIES = 40;

const isPlace = (line = '') => line.startsWith('PLACE');

export async function shorten(
  failure: Trial,
  runner: Pick<Runner, 'expectedReports' | 'runWithAllRetries'>,
  isAboutRule: (script: Script) => boolean,
): Promise<Trial> {
  const tried = new Set<string>();
  async function keepIfWrong(script: Script): Promise<void> {
    if (tried.size >= MAX_TRIES) return;
    if (script.length >= failure.script.length || tried.has(script.join())) return;
    if (!isAboutRule(script)) return;
    tried.add(script.join());
    const trial = await runner.runWithAllRetries(script);
    if (trial.result === 'wrong') failure = trial;
  }

  // The script ends at the first report that differs...
  const ends = failure.script.flatMap((line, i) => (line === 'REPORT' ? i + 1 : []));
  await keepIfWrong(failure.script.slice(0, ends[firstDifference(failure)]));

  // ...its other REPORTs go, for they could tie it to a second bug...
  await keepIfWrong([...withoutReports(failure.script), 'REPORT']);

  // ...its opening becomes one PLACE, where that opening led...
  for (let kept = 2; kept < failure.script.length; kept *= 2) {
    const reached = runner.expectedReports([...failure.script.slice(0, -kept), 'REPORT']).at(-1);
    if (reached) await keepIfWrong([`PLACE ${reached}`, ...failure.script.slice(-kept)]);
  }

  // ...and ever smaller stretches are dropped. The last line is a REPORT, and stays.
  for (let before; before !== failure;) {
    before = failure;
    for (let size = failure.script.length >> 1; size > 0; size >>= 1) {
      for (let end = failure.script.length - 1; end > 0; end -= size) {
        // Without its opening PLACE, a script would be about commands that have no robot.
        const keepsPlace = isPlace(failure.script[0]) && !isPlace(failure.script[end]);
        const start = Math.max(end - size, keepsPlace ? 1 : 0);
        await keepIfWrong(failure.script.toSpliced(start, end - start));
      }
    }
  }
  return failure;
}

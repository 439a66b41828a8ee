// Cuts a failing script down to a lesson. Each script that is kept has been run, and has failed.
import type { Script } from './rules.js';
import type { Trial } from './solution.js';

const MAX_TRIES = 200;

/** `answersTo` gives the interpreter's output for a script. */
export async function shrink(
  failure: Trial,
  attempt: (script: Script) => Promise<Trial>,
  answersTo: (script: Script) => string[],
): Promise<Trial> {
  /** Lines from the middle are dropped. Those from the start become one PLACE, where they led. */
  function cut(script: Script, start: number, end: number): Script {
    if (start > 0) return script.toSpliced(start, end - start);
    const opening = script.slice(0, Math.min(Math.max(end, 2), script.length - 1));
    const reached = answersTo([...opening, 'REPORT']).at(-1);
    if (reached) return [`PLACE ${reached}`, ...script.slice(opening.length)];
    // A first PLACE off the table is what its script is about.
    return script[0]?.startsWith('PLACE') ? script : script.slice(end);
  }

  const tried = new Set<string>();
  for (let before; before !== failure;) {
    before = failure;
    for (let size = failure.script.length >> 1; size > 0; size >>= 1) {
      // The last line is always a REPORT, and stays.
      for (let end = failure.script.length - 1; end > 0; end -= size) {
        const script = cut(failure.script, end - size, end);
        const isNew = script.length < failure.script.length && !tried.has(script.join());
        if (!isNew || tried.size === MAX_TRIES) continue;
        tried.add(script.join());
        const trial = await attempt(script);
        if (trial.verdict === 'wrong') failure = trial;
      }
    }
  }
  return failure;
}

// What a program says in any case, such as a banner or a crash at the end of its input, is left out
// of a FAIL. Only a run whose reports were right can show what that is.
import type { Run } from '../process/launch.js';
import { placeAndReport } from '../cases/script.js';
import type { OutputProfile } from '../reports/profile.js';
import type { Runner } from './runner.js';

export async function runBaseline(
  runner: Runner,
  { first, smokeTestPosition }: OutputProfile,
): Promise<Run> {
  const easy = placeAndReport(smokeTestPosition);
  // The first run will not do even if it was right, for its last REPORT may have ended in a crash.
  for (const script of [[...first.script, ...easy], easy]) {
    const { result, run } = await runner.runWithAllRetries(script);
    if (result === 'right') return run;
  }
  return (await runner.runWithAllRetries([])).run;
}

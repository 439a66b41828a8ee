// The baseline run shows what a program prints even when nothing is wrong, such as a banner or a
// crash at the end of its input. Those lines are left out when a failure is described.
import type { Run } from '../process/launch.js';
import type { Runner } from './runner.js';

/**
 * Returns a run in which every report was right, to compare a failing run with. It tries three
 * PLACEs with their REPORTs, and then just one. If neither is right, it returns a run of an empty
 * script.
 */
export async function runBaseline(runner: Runner): Promise<Run> {
  const { profile, smokeTest } = runner;
  // The first run is not reused even if it was right, because its last REPORT may have caused a
  // crash.
  for (const script of [[...profile.firstRun.script, ...smokeTest], smokeTest]) {
    const { result, run } = await runner.run({ script });
    if (result === 'right') return run;
  }
  return (await runner.run({ script: [] })).run;
}

// Scripts have LF first, because that choice shows at once when it is wrong: a program that wants
// CRLF sees one long line. Given CRLF, one that wants LF may pass the first script and fail others.
import type { Table } from '../../../core/table.js';
import type { Launch } from '../process/launch.js';
import { runFirstScriptAndControl, type FirstRun } from '../reports/first-run.js';
import { buildProfile } from '../reports/profile.js';
import { TimeBudget } from './time-budget.js';

/** After a first run with no report, the launch whose line ends bring one. */
export async function findWorkingLineEnds(launch: Launch, first: FirstRun, table: Table) {
  // LF gets a second try, because the first run may only have built the program.
  for (const candidate of [launch, withCrlf(launch)]) {
    const tries = new TimeBudget(first);
    const tried = await runFirstScriptAndControl(tries.inTimeLeft(candidate), table, tries.wait);
    if (buildProfile(tried)) return candidate;
  }
  return undefined;
}

function withCrlf(launch: Launch): Launch {
  return (script, wait) =>
    launch(
      script.map((line) => `${line}\r`),
      wait,
    );
}

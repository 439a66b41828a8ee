// Scripts are first sent with LF line ends, because a wrong choice then shows at once: a program
// that wants CRLF sees one long line. Given CRLF, one that wants LF may pass the first script and
// fail others.
import type { Table } from '../../../core/table.js';
import type { Launch } from '../process/launch.js';
import { runFirstScriptAndControl, type FirstRun } from '../reports/first-run.js';
import { buildProfile } from '../reports/profile.js';
import { TimeBudget } from './time-budget.js';

/**
 * Retries a first run that gave no report, with LF and then with CRLF line ends. Returns the line
 * end that produced a report, or undefined if neither did.
 */
export async function findWorkingLineEnd(launch: Launch, firstRun: FirstRun, table: Table) {
  // LF gets a second try, because the first run may only have built the program.
  for (const lineEnd of ['\n', '\r\n']) {
    const budget = new TimeBudget(firstRun);
    const options = { ...budget.runOptions, lineEnd };
    const run = await runFirstScriptAndControl(budget.limit(launch), table, options);
    if (buildProfile(run)) return lineEnd;
  }
  return undefined;
}

// Scripts have LF first, because that choice shows at once when it is wrong: a program that wants
// CRLF sees one long line. Given CRLF, one that wants LF may pass the first script and fail others.
import type { Table } from '../../../core/table.js';
import type { Launch } from '../process/launch.js';
import { runFirstAndControl, type FirstRun } from '../reports/first-run.js';
import { styleOf } from '../reports/style.js';
import type { ShortTries } from './short-tries.js';
import { neverStarted } from './symptoms.js';

export function withCrlf(launch: Launch): Launch {
  return (script, wait) =>
    launch(
      script.map((line) => `${line}\r`),
      wait,
    );
}

export async function needsCrlf(launch: Launch, first: FirstRun, table: Table, tries: ShortTries) {
  if (styleOf(first) || neverStarted(first)) return false;
  const tried = await runFirstAndControl(tries.inTimeLeft(withCrlf(launch)), table, tries.wait);
  return styleOf(tried) !== undefined;
}

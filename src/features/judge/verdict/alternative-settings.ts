// The verdict's last line: a common misreading of the exercise that would explain the failures.
import { DEFAULT_SIDE } from '../../../core/table.js';
import { rulesFor, type Settings } from '../cases/cases.js';
import { startsWithExpected } from '../reports/reports.js';
import type { FailedTrial } from '../reports/trial.js';
import type { Runner } from './runner.js';
import { isOk, verdicts } from './verdicts.js';

const RANGE = 'On a 5 × 5 table, coordinates run from 0 to 4.';

/** One failure could fit a bigger table by chance. */
const MIN_EXPLAINED = 2;

export async function suggestAlternativeSettings(
  failures: FailedTrial[],
  settings: Settings,
  runnerFor: (reading: Settings) => Runner,
): Promise<string | undefined> {
  function explainedBy(reading: Settings): number {
    const runner = runnerFor(reading);
    return failures.filter((failure) => isExplained(failure, runner)).length;
  }
  // The rules are run again only if the reading explains every failure.
  const wouldPass = async (reading: Settings) =>
    explainedBy(reading) === failures.length && (await passes(reading, runnerFor(reading)));

  const sixBySix = { ...settings, width: 6, height: 6 };
  if (await wouldPass(sixBySix)) return `It would pass with --width 6 --height 6. ${RANGE}`;
  if (await wouldPass({ ...settings, lenient: true })) {
    return 'It would pass with --lenient. A PLACE off the table should be ignored.';
  }

  // On a smaller table, 6 × 6 would also explain the failures of a program whose table is 5 × 5.
  const isFiveByFive = settings.width === DEFAULT_SIDE && settings.height === DEFAULT_SIDE;
  const count = explainedBy(sixBySix);
  if (!isFiveByFive || count < MIN_EXPLAINED) return undefined;
  return `A 6 × 6 table would explain ${count} of the ${failures.length} failures. ${RANGE}`;
}

function isExplained({ script, expected, got }: FailedTrial, runner: Runner): boolean {
  const answers = runner.expectedReports(script);
  return answers.join() !== expected.join() && startsWithExpected(got, answers);
}

async function passes(reading: Settings, runner: Runner): Promise<boolean> {
  for await (const [, verdict] of verdicts(rulesFor(reading), runner)) {
    if (!isOk(verdict)) return false;
  }
  return true;
}

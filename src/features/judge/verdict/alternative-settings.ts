// Checks whether a common misunderstanding of the exercise explains a program's failures.
import { DEFAULT_SIDE } from '../../../core/table.js';
import { rulesFor, type Settings } from '../cases/cases.js';
import { startsWithExpected } from '../reports/reports.js';
import type { FailedTrial } from '../reports/trial.js';
import type { Runner } from './runner.js';
import { isOk, judgeRules } from './verdicts.js';

const RANGE = 'On a 5 × 5 table, coordinates run from 0 to 4.';

/** One failure could fit a bigger table by chance. */
const MIN_EXPLAINED = 2;

/**
 * Returns a last line for the verdict if the program would pass on a 6 × 6 table or with --lenient,
 * or if it was judged on 5 × 5 and a 6 × 6 table explains two or more failures.
 */
export async function suggestAlternativeSettings(
  failures: FailedTrial[],
  runner: Runner,
): Promise<string | undefined> {
  const { settings } = runner;
  /** Counts the failures whose reports would be right under these settings. Runs no program. */
  function countExplainedBy(alternative: Settings): number {
    const alternativeRunner = runner.withSettings(alternative);
    return failures.filter((failure) => isExplained(failure, alternativeRunner)).length;
  }
  // The rules are run again only if the alternative settings explain every failure.
  const wouldPass = async (alternative: Settings) =>
    countExplainedBy(alternative) === failures.length &&
    (await passesEveryRule(runner.withSettings(alternative)));

  const sixBySix = { ...settings, width: 6, height: 6 };
  if (await wouldPass(sixBySix)) return `It would pass with --width 6 --height 6. ${RANGE}`;
  if (await wouldPass({ ...settings, lenient: true })) {
    return 'It would pass with --lenient. A PLACE off the table should be ignored.';
  }

  // On a smaller table, 6 × 6 would also explain the failures of a program whose table is 5 × 5.
  const isFiveByFive = settings.width === DEFAULT_SIDE && settings.height === DEFAULT_SIDE;
  // The table's size is not named, since the cause may as well be one `<=`, or counting from 1.
  return isFiveByFive && countExplainedBy(sixBySix) >= MIN_EXPLAINED ? RANGE : undefined;
}

/** Whether the reports that were wrong would be the right ones under the settings of `runner`. */
function isExplained({ script, expected, got }: FailedTrial, runner: Runner): boolean {
  const alternativeExpected = runner.expectedReports(script);
  return (
    alternativeExpected.join() !== expected.join() && startsWithExpected(got, alternativeExpected)
  );
}

/** Judges the program again, and stops at the first rule that is not `ok`. */
async function passesEveryRule(runner: Runner): Promise<boolean> {
  for await (const [, verdict] of judgeRules(rulesFor(runner.settings), runner)) {
    if (!isOk(verdict)) return false;
  }
  return true;
}

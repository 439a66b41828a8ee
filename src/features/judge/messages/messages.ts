// The text that the judge prints about a failure, a long wait, or a program that it cannot judge.
import { excerpt, printable, withCommas } from '../../../view/text.js';
import type { Script } from '../cases/script.js';
import { MAX_OUTPUT, wasStopped, type Run } from '../process/launch.js';
import type { FirstRun } from '../reports/first-run.js';
import { findPositions } from '../reports/positions.js';
import type { OutputProfile } from '../reports/profile.js';
import { firstDifference, type FailedTrial } from '../reports/trial.js';
import { findMalformedReports, firstReportLines } from './malformed-reports.js';
import { linesNotInBaseline, quoted, readableLines, withoutHalfLines } from './quotes.js';

/** Why a rule or a file is skipped when its trial is inconclusive. */
export const RAN_OUT = 'its script ran out of time or printed too much';

export const MAX_SCRIPT_LINES = 12;
const MAX_LAST_ERRORS = 3;
/** Enough for a short menu, or two reports of three lines each. */
const MAX_FIRST_RUN_LINES = 10;

/**
 * Returns the indented lines under a FAIL or a note: the script, the expected and actual reports,
 * how the program ended if that matters, and a few lines of its output. Lines that it also printed
 * in `baseline`, a run where nothing went wrong, are left out.
 */
export function describeFailure(
  failure: FailedTrial,
  profile: OutputProfile,
  baseline: Run,
): string {
  const { script, expected, got, stoppedResponding } = failure;
  const run = withoutHalfLines(failure.run);
  const at = firstDifference(failure);
  const list = (positions: string[]) => {
    const shown = script.length > MAX_SCRIPT_LINES ? positions.slice(at, at + 1) : positions;
    return excerpt(shown.join(' then '), 160);
  };
  const errors = linesNotInBaseline(run.stderr, baseline.stderr);
  // `got` shows the reports already. The baseline has none if the program is never right, so the
  // first run's are left out too.
  const normalOutput = [baseline.stdout, ...firstReportLines(profile)].join('\n');
  const said = linesNotInBaseline(run.stdout, normalOutput);
  // A goodbye is also in the baseline, but is quoted because it shows why the program stopped
  // responding.
  const goodbye = stoppedResponding && run.ending === 0 ? goodbyeIn(run, profile) : [];

  return indented([
    ...scriptLines(failure),
    `expected ${list(expected) || 'nothing'}, got ${list(got) || wordForNoReport(run, profile, baseline)}`,
    ...describeEnding(failure, baseline, errors),
    ...quoted([...new Set([...said, ...goodbye])]),
    ...quoted(errors),
  ]);
}

/**
 * Returns a run's last line as a list of one, if it can be a goodbye. It cannot if the first run
 * printed such a line before or with its last position: a banner, a prompt or a report.
 */
function goodbyeIn({ stdout }: Run, { firstRun }: OutputProfile): string[] {
  const usual = readableLines(firstRun.stdout);
  const end = usual.findLastIndex((line) => findPositions(line).length > 0);
  return linesNotInBaseline(readableLines(stdout).at(-1) ?? '', usual.slice(0, end + 1).join('\n'));
}

/**
 * Returns what follows "got" when a run had no report: `no position` if a line looks like a report
 * with bad values, and otherwise `nothing`. An error message does not count: only reports may
 * change "got".
 */
function wordForNoReport({ stdout }: Run, profile: OutputProfile, baseline: Run): string {
  return findMalformedReports(stdout, profile, baseline).length > 0 ? 'no position' : 'nothing';
}

/** Returns the indented lines under a note: the script, and then the program's `line`, quoted. */
export function describeEmptyReport(script: Script, line: string): string {
  return indented([...withInputMarks(script), ...quoted([line.trimEnd()])]);
}

/** Returns the indented lines under a note: the end of a run's standard error, quoted. */
export function describeLastErrors({ stderr }: Run): string {
  const lines = readableLines(stderr);
  const cutMark = lines.length > MAX_LAST_ERRORS ? ['...'] : [];
  return indented(quoted([...cutMark, ...lines.slice(-MAX_LAST_ERRORS)]));
}

/**
 * Returns a line on how a failing run ended (stopped, died or exited early), or no line if the
 * ending is of no interest. `errors` are its new lines on standard error. Many programs crash at
 * the end of every input, so "died" needs a status or an error that the `baseline` run did not
 * have.
 */
function describeEnding(
  { run, result, expected, got, stoppedResponding }: FailedTrial,
  baseline: Run,
  errors: string[],
) {
  const wasUnfinished = result === 'hangs' || got.length < expected.length;
  if (wasStopped(run)) return wasUnfinished ? [describeStop(run, baseline)] : [];
  const isNewStatus = run.ending !== 0 && run.ending !== baseline.ending;
  if (!stoppedResponding) return isNewStatus ? [`it ${howItEnded(run)}`] : [];
  const hasDied = isNewStatus || (run.ending !== 0 && errors.length > 0);
  if (hasDied) return [`it died with status ${run.ending}`];
  return [`it stopped answering, and ${howItEnded(run)}`];
}

/**
 * Says why the judge stopped a run. If the `baseline` run, which was right, had to be stopped too,
 * the message says that the program never exits, so that it does not suggest a hang.
 */
function describeStop(run: Run, baseline: Run): string {
  if (!wasStopped(baseline) || run.ending === 'too much output') return `it ${howItEnded(run)}`;
  return `it never exits by itself, and was given ${secondsOf(run)} for the missing report`;
}

/**
 * Returns a failing script's lines for printing. In a script of over 12 lines, the middle is
 * replaced with one line that gives the length, and says which report differs first.
 */
function scriptLines(failure: FailedTrial): string[] {
  const { script, uncutLength } = failure;
  const lines = withInputMarks(script);
  if (lines.length <= MAX_SCRIPT_LINES) return lines;
  const which = uncutLength
    ? 'the REPORT that ends this excerpt'
    : `report ${firstDifference(failure) + 1}`;
  const note = `... ${withCommas(uncutLength ?? lines.length)} lines in all; ${which} is the first that differs`;
  return [...lines.slice(0, MAX_SCRIPT_LINES / 2 - 1), note, ...lines.slice(-MAX_SCRIPT_LINES / 2)];
}

/**
 * Returns the notice that explains a long wait. For a program that never exits, it suggests a fix.
 */
export function describeLongWait(neverExits: boolean, recipesPage: string): string {
  if (!neverExits) return 'toy-robot: still judging, which can take a while; Ctrl-C stops it\n';
  return (
    'toy-robot: the program never exits, so the judge waits for a timeout at each missing report; ' +
    `it is quicker to send a closing word such as EXIT: see the recipes in ${printable(recipesPage)}\n`
  );
}

/** Describes a run that gave no report: the script, some lines of each output, and how it ended. */
export function describeFirstRun(firstRun: FirstRun): string {
  const { stdout, stderr } = withoutHalfLines(firstRun);
  const stream = (name: string, lines: string[]) =>
    lines.length > 0 ? `On ${name}:\n${indented(lines)}` : `On ${name}: nothing\n`;
  return [
    `It was sent:\n${indented(withInputMarks(firstRun.script))}`,
    stream('standard output', quoted(readableLines(stdout), MAX_FIRST_RUN_LINES)),
    stream('standard error', quoted([...new Set(readableLines(stderr))])),
    `It ${howItEnded(firstRun)}.\n`,
  ].join('');
}

/** Returns words such as `exited with status 1` or `was stopped after 10 s`, to follow "it". */
function howItEnded(run: Run): string {
  const { ending } = run;
  if (typeof ending === 'number') return `exited with status ${ending}`;
  if (ending === 'too much output')
    return `was stopped after ${MAX_OUTPUT / 2 ** 20} MiB of output`;
  return `was stopped after ${secondsOf(run)}`;
}

/** Returns a run's time in whole seconds, as text such as `10 s`. */
const secondsOf = ({ ms }: Run) => `${Math.round(ms / 1000)} s`;

/** Puts `> ` before each line, to show that it was sent. A user's file may need the escaping. */
const withInputMarks = (script: Script) => script.map((line) => `> ${excerpt(line)}`);

/** Joins lines into one text, each indented by two spaces and ended by a line break. */
function indented(lines: string[]): string {
  return lines.map((line) => `  ${line}\n`).join('');
}

/** Returns the error message for a command that cannot be judged. */
export const cannotJudge = (command: string, reason: string) =>
  `cannot judge "${excerpt(command)}": ${reason}`;

// What the judge says of a failure, of a long wait, and of a program that it cannot judge.
import { excerpt, printable, withCommas } from '../../../view/text.js';
import type { Script } from '../cases/script.js';
import { findMalformedReports, firstReportLines } from './malformed-reports.js';
import type { FirstRun } from '../reports/first-run.js';
import { wasStopped, MAX_OUTPUT, type Run } from '../process/launch.js';
import { readableLines, quoted, linesNotInBaseline } from './quotes.js';
import { findPositions } from '../reports/positions.js';
import type { OutputProfile } from '../reports/profile.js';
import { firstDifference, type FailedTrial } from '../reports/trial.js';

const MAX_SHOWN = 12;

/** Whatever the program also says in its `usual` run is left out. */
export function describeFailure(failure: FailedTrial, profile: OutputProfile, usual: Run): string {
  const { script, expected, got, run, stoppedAnswering } = failure;
  const at = firstDifference(failure);
  const list = (positions: string[]) => {
    const shown = script.length > MAX_SHOWN ? positions.slice(at, at + 1) : positions;
    return excerpt(shown.join(' then '), 160);
  };
  const errors = linesNotInBaseline(run.stderr, usual.stderr);
  // A program that is never right has no report in its usual run, and `got` shows them already.
  const said = linesNotInBaseline(
    run.stdout,
    [usual.stdout, ...firstReportLines(profile)].join('\n'),
  );
  // A goodbye is usual at the end of the input, but it tells why a program has gone silent.
  const last = readableLines(run.stdout).at(-1);
  const isGoodbye =
    stoppedAnswering && run.ending === 0 && last && findPositions(last).length === 0;

  return indented([
    ...abridged(script, at),
    `expected ${list(expected) || 'nothing'}, got ${list(got) || inPlaceOfReport(run, profile, usual)}`,
    ...notableEnding(failure, usual, errors),
    ...quoted(isGoodbye ? [...new Set([...said, last])] : said),
    ...quoted(errors),
  ]);
}

/** Other talk does not count here, for it must not change what a program is said to have reported. */
function inPlaceOfReport({ stdout }: Run, profile: OutputProfile, usual: Run): string {
  return findMalformedReports(stdout, profile, usual).length > 0 ? 'no position' : 'nothing';
}

export function describeEmptyReport(script: Script, line: string): string {
  return indented([...asSent(script), ...quoted([line.trimEnd()])]);
}

/** Many programs crash at the end of every input, so only a new status or error is a death. */
function notableEnding(
  { run, expected, got, stoppedAnswering }: FailedTrial,
  usual: Run,
  errors: string[],
) {
  if (wasStopped(run)) return got.length < expected.length ? [describeWait(run, usual)] : [];
  const isNewStatus = run.ending !== 0 && run.ending !== usual.ending;
  if (!stoppedAnswering) return isNewStatus ? [`it ${ended(run)}`] : [];
  const hasDied = isNewStatus || (run.ending !== 0 && errors.length > 0);
  return [
    hasDied ? `it died with status ${run.ending}` : `it stopped answering, and ${ended(run)}`,
  ];
}

/** A program that never exits is stopped in every run, so that is no sign of a hang. */
function describeWait(run: Run, usual: Run): string {
  if (!wasStopped(usual) || run.ending === 'too much output') return `it ${ended(run)}`;
  return `it never exits by itself, and was given ${secondsOf(run)} for the missing report`;
}

function abridged(script: Script, difference: number): string[] {
  const lines = asSent(script);
  if (lines.length <= MAX_SHOWN) return lines;
  const note = `... ${withCommas(lines.length)} lines in all; report ${difference + 1} is the first that differs`;
  return [...lines.slice(0, MAX_SHOWN / 2 - 1), note, ...lines.slice(-MAX_SHOWN / 2)];
}

export function describeLongWait(neverExits: boolean, recipesPage: string): string {
  if (!neverExits) return 'toy-robot: still judging, which can take a while; Ctrl-C stops it\n';
  return (
    'toy-robot: the program never exits, so each missing report costs a time-out; ' +
    `a closing word is quicker: see the recipes in ${printable(recipesPage)}\n`
  );
}

export function describeFirstRun(first: FirstRun): string {
  const stream = (name: string, lines: string[]) =>
    lines.length > 0 ? `On ${name}:\n${indented(quoted(lines))}` : `On ${name}: nothing\n`;
  return [
    `It was sent:\n${indented(asSent(first.script))}`,
    stream('standard output', readableLines(first.stdout)),
    stream('standard error', readableLines(first.stderr)),
    `It ${ended(first)}.\n`,
  ].join('');
}

function ended(run: Run): string {
  const { ending } = run;
  if (typeof ending === 'number') return `exited with status ${ending}`;
  if (ending === 'too much output')
    return `was stopped after ${MAX_OUTPUT / 2 ** 20} MiB of output`;
  return `was stopped after ${secondsOf(run)}`;
}

const secondsOf = ({ ms }: Run) => `${Math.round(ms / 1000)} s`;

const asSent = (script: Script) => script.map((line) => `> ${line}`);

function indented(lines: string[]): string {
  return lines.map((line) => `  ${line}\n`).join('');
}

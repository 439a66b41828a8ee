// What the judge says of a failure, and of a program that it cannot judge.
import { excerpt, withCommas } from '../../view/text.js';
import type { Script } from './cases.js';
import type { FirstRun } from './first-run.js';
import { lingers, MAX_OUTPUT, type Run } from './launch.js';
import { messagesIn, quoted, unusual } from './quotes.js';
import { positionsIn } from './positions.js';
import { firstDifference, type Failure } from './trial.js';

const MAX_SHOWN = 12;
const NO_COMMAND = /^\S*sh: .*not found$|^'.*' is not recognized as/m;

export function describeFailure(failure: Failure, first: Run): string {
  const { script, expected, got, run, wentSilent } = failure;
  const at = firstDifference(failure);
  const list = (positions: string[]) => {
    const shown = script.length > MAX_SHOWN ? positions.slice(at, at + 1) : positions;
    return excerpt(shown.join(' then '), 160) || 'nothing';
  };
  const errors = unusual(run.stderr, first.stderr);
  const said = unusual(run.stdout, first.stdout);
  // A goodbye is usual at the end of the input, but it tells why a program has gone silent.
  const last = messagesIn(run.stdout).at(-1);
  const isGoodbye = wentSilent && run.ending === 0 && last && positionsIn(last).length === 0;

  return indented([
    ...abridged(script, at),
    `expected ${list(expected)}, got ${list(got)}`,
    ...notableEnding(failure, first, errors),
    ...quoted(isGoodbye ? [...new Set([...said, last])] : said),
    ...quoted(errors),
  ]);
}

/** Many programs crash at the end of every input, so only a new status or error is a death. */
function notableEnding({ run, expected, got, wentSilent }: Failure, first: Run, errors: string[]) {
  if (lingers(run)) return got.length < expected.length ? [`it ${ended(run)}`] : [];
  const isNewStatus = run.ending !== 0 && run.ending !== first.ending;
  if (!wentSilent) return isNewStatus ? [`it ${ended(run)}`] : [];
  const hasDied = isNewStatus || (run.ending !== 0 && errors.length > 0);
  return [
    hasDied ? `it died with status ${run.ending}` : `it stopped answering, and ${ended(run)}`,
  ];
}

function abridged(script: Script, difference: number): string[] {
  const lines = script.map((line) => `> ${line}`);
  if (lines.length <= MAX_SHOWN) return lines;
  const note = `... ${withCommas(lines.length)} lines in all; report ${difference + 1} is the first that differs`;
  return [...lines.slice(0, MAX_SHOWN / 2 - 1), note, ...lines.slice(-MAX_SHOWN / 2)];
}

export function describeRefusal(first: FirstRun): string {
  const stream = (name: string, lines: string[]) =>
    lines.length > 0 ? `On ${name}:\n${indented(quoted(lines))}` : `On ${name}: nothing\n`;
  return [
    `It was sent:\n${indented(first.script.map((line) => `> ${line}`))}`,
    stream('standard output', messagesIn(first.stdout)),
    stream('standard error', messagesIn(first.stderr)),
    `It ${ended(first)}.\n`,
    ...advice(first).map((line) => `${line}\n`),
  ].join('');
}

function advice(first: FirstRun): string[] {
  const { stderr, ending, answers, noise } = first;
  if (ending === 126) return ['The shell could not run that command.'];
  if (ending === 127 || messagesIn(stderr).some((line) => NO_COMMAND.test(line))) {
    return ['The shell found no such command.'];
  }
  const recipes = "For other programs, see the recipes in toy-robot's docs/judge.md.";
  const isAnswer = ({ position }: { position: string }) => answers.includes(position);
  if (positionsIn(stderr).some(isAnswer)) {
    return ['Its reports seem to be on standard error: add 2>&1 to the command.', recipes];
  }
  const lines = [];
  if (noise.length > 0)
    lines.push('It prints a position even with no REPORT; it must answer REPORT.');
  if (lingers(first)) {
    lines.push('Its output may not be flushed, or it may ask a question or need a terminal.');
  } else if (!noise.some(isAnswer)) {
    lines.push("A report is X, Y and a direction's name on one line, such as 0,0,WEST.");
    lines.push('If the program reads a file and not standard input, write {} for the path.');
  }
  return [...lines, recipes];
}

function ended({ ending, ms }: Run): string {
  if (typeof ending === 'number') return `exited with status ${ending}`;
  if (ending === 'flooded') return `was stopped after ${MAX_OUTPUT / 2 ** 20} MiB of output`;
  return `was stopped after ${Math.round(ms / 1000)} s`;
}

function indented(lines: string[]): string {
  return lines.map((line) => `  ${line}\n`).join('');
}

// What was seen of a program that gave no report.
import { readableLines } from '../messages/quotes.js';
import { wasStopped, type Launch, type Run } from '../process/launch.js';
import type { FirstRun } from '../reports/first-run.js';
import { placeAndReport } from '../cases/script.js';
import { findPositions, barePositions } from '../reports/positions.js';

/** The shell's exit statuses */
const NOT_RUNNABLE = 126;
const NOT_FOUND = 127;
/** The shell's complaints. Each captures the name of the command that is missing. */
const NO_COMMAND = [
  /^\/bin\/sh: (?:.*\d: )?(.+): (?:(?:command )?not found|No such file or directory)$/, // dash, bash
  /^'(.+)' is not recognized as/, // cmd
];
/**
 * A script's own shell names the line of a command that it cannot run, as in `./robot: 3: cls: ...`
 * or `./robot: line 3: ./helper: ...`. With no line number, it is `sh: cls: command not found`.
 */
const INNER_COMMAND_FAILED = /^(?!\/bin\/sh: ).*([ :]\d+: |not found)/m;
/** `robot.py` or `"my robot.rb" -q`, but not `python3.12 robot.py` or `robot.exe` */
const STARTS_WITH_SOURCE =
  /^\s*("[^"]*|'[^']*|\S*)\.(py|rb|[cm]?[jt]s|php|pl|lua|sh|ps1|exs|java|kts|swift|go|dart|jl|r)(["'\s]|$)/i;
const NEEDS_INTERPRETER =
  'A source file needs its interpreter in front, such as python3, ruby or node.';

const OTHER_POSITION = '0,0,EAST';
const OTHER_WAIT = { timeout: 4000, grace: 0 };

export function whyNeverStarted(command: string, { ending }: Run): string {
  const fact =
    ending === NOT_RUNNABLE
      ? 'The shell could not run that command.'
      : 'The shell found no such command.';
  return STARTS_WITH_SOURCE.test(command) ? `${fact} ${NEEDS_INTERPRETER}` : fact;
}

export function neverStarted(command: string, { ending, stderr }: Run): boolean {
  const hasShellsStatus = ending === NOT_RUNNABLE || ending === NOT_FOUND;
  if (hasShellsStatus && !INNER_COMMAND_FAILED.test(stderr)) return true;

  // A pipeline and cmd tell nothing by their status. A program that runs `cls` brings the same
  // complaint, so the missing name must open one of the user's own commands.
  const commands = command.split(/[;&|\n]/).map(bare);
  return readableLines(stderr)
    .flatMap((line) => NO_COMMAND.flatMap((pattern) => pattern.exec(line)?.[1] ?? []))
    .some((name) => commands.some((each) => each.startsWith(bare(name))));
}

/** `gone -q` for ` (DEBUG=1 "gone" -q` */
const bare = (command: string) => command.replace(/^(?:[\s(]|\w+=\S*)+|["']/g, '');

/** Compares the first script's positions with another's, unless that would be one more long wait. */
export async function describePositionsSeen(first: FirstRun, launch: Launch) {
  const shown = positionsShown(first);
  if (shown.length === 0 || wasStopped(first)) return undefined;
  // The other script is shorter, so that a position in every prompt does not come as often.
  const shownForOther = positionsShown(await launch(placeAndReport(OTHER_POSITION), OTHER_WAIT));
  if (shown.join() === shownForOther.join()) {
    return 'It gave the same positions for two different scripts.';
  }

  // A banner's positions come for both scripts, and are left out.
  const own = new Set(shown.filter((position) => !shownForOther.includes(position)));
  const printsOnlyLast =
    own.size === 1 && own.has(first.expected[1]) && shownForOther.includes(OTHER_POSITION);
  if (printsOnlyLast) return 'Only its last position was found in its output.';
  return undefined;
}

/** A program that prints no position may still log some on standard error. */
function positionsShown({ stdout, stderr }: Run): string[] {
  const printed = findPositions(stdout);
  return barePositions(printed.length > 0 ? printed : findPositions(stderr));
}

// States facts about a program that gave no report, without guessing at the cause.
import { readableLines } from '../messages/quotes.js';
import { wasStopped, type Launch, type Run } from '../process/launch.js';
import type { FirstRun } from '../reports/first-run.js';
import { placeAndReport } from '../cases/script.js';
import { findPositions, barePositions } from '../reports/positions.js';

/** The shell's exit statuses */
const NOT_RUNNABLE = 126;
const NOT_FOUND = 127;
const NOT_FOUND_ON_WINDOWS = 9009;
/** The shell's error messages. Each captures the name of the command that is missing. */
const NO_COMMAND = [
  /^\/bin\/sh: (?:.*\d: )?(.+): (?:(?:command )?not found|No such file or directory)$/, // dash, bash
  /^'(.+)' is not recognized as/, // cmd
];
/**
 * Matches the error of a program that started, but could not run a command of its own. A shell
 * script gives a line number, as in `./robot: 3: cls: ...` or `./robot: line 3: ./helper: ...`.
 * Other programs give `sh: cls: command not found`.
 */
const INNER_COMMAND_FAILED = /^(?!\/bin\/sh: ).*([ :]\d+: |not found)/m;
/** `robot.py` or `"my robot.rb" -q`, but not `python3.12 robot.py` or `robot.exe` */
const STARTS_WITH_SOURCE =
  /^\s*("[^"]*|'[^']*|\S*)\.(py|rb|[cm]?[jt]s|php|pl|lua|sh|ps1|exs|java|kts|swift|go|dart|jl|r)(["'\s]|$)/i;
const NEEDS_INTERPRETER =
  'A source file needs its interpreter in front, such as python3, ruby or node.';

const OTHER_POSITION = '0,0,EAST';
const OTHER_RUN_OPTIONS = { timeout: 4000, grace: 0 };

/**
 * Returns a message that the program could not start. If the command starts with a source file's
 * name, the message adds that it needs an interpreter.
 */
export function whyNeverStarted(command: string, run: Run): string {
  const fact = shellComplaint(run) ?? 'The program could not start.';
  return STARTS_WITH_SOURCE.test(command) ? `${fact} ${NEEDS_INTERPRETER}` : fact;
}

/** Says what the shell complained of, if its own message is on standard error. */
function shellComplaint({ ending, stderr }: Run): string | undefined {
  if (ending === NOT_RUNNABLE && /^\/bin\/sh: /m.test(stderr)) {
    return 'The shell could not run that command.';
  }
  return missingCommands(stderr).length > 0 ? 'The shell found no such command.' : undefined;
}

/** Returns the name of each command that the shell says it did not find. */
function missingCommands(stderr: string): string[] {
  return readableLines(stderr).flatMap((line) =>
    NO_COMMAND.flatMap((pattern) => pattern.exec(line)?.[1] ?? []),
  );
}

/**
 * Whether the user's command could not be found or started, going by the exit status and standard
 * error. It is false if the program started, and then failed to run a command of its own.
 */
export function neverStarted(command: string, { ending, stderr }: Run): boolean {
  const hasShellErrorStatus = ending === NOT_RUNNABLE || ending === NOT_FOUND;
  if (hasShellErrorStatus && !INNER_COMMAND_FAILED.test(stderr)) return true;
  // Windows' stub for `python3` gives this status with a message of its own: "Python was not found".
  if (ending === NOT_FOUND_ON_WINDOWS && missingCommands(stderr).length === 0) return true;

  // In a pipeline or under cmd, only the error message tells. A program that runs `cls` causes the
  // same message, so the missing name must be the start of one of the user's own commands.
  const commands = command.split(/[;&|\n]/).map(withoutPrefixAndQuotes);
  return missingCommands(stderr).some((name) =>
    commands.some((each) => each.startsWith(withoutPrefixAndQuotes(name))),
  );
}

/** Strips quotes, and leading spaces, `(` and variables: ` (DEBUG=1 "gone" -q` gives `gone -q`. */
const withoutPrefixAndQuotes = (command: string) =>
  command.replace(/^(?:[\s(]|\w+=\S*)+|["']/g, '');

/**
 * Runs a second script, and compares the positions printed for the two. Returns a sentence if they
 * are the same, or if only the robot's last position is printed, and otherwise undefined. Runs
 * nothing if the first run printed no position, or had to be stopped, which would mean another long
 * wait.
 */
export async function describePositionsSeen(firstRun: FirstRun, launch: Launch) {
  const shown = positionsOnEitherStream(firstRun);
  if (shown.length === 0 || wasStopped(firstRun)) return undefined;
  // The other script is shorter, so that a position in every prompt does not make the two lists
  // equal.
  const shownForOther = positionsOnEitherStream(
    await launch(placeAndReport(OTHER_POSITION), OTHER_RUN_OPTIONS),
  );
  if (shown.join() === shownForOther.join()) {
    return 'It gave the same positions for two different scripts.';
  }

  // A banner's positions are printed for both scripts, and are left out.
  const own = new Set(shown.filter((position) => !shownForOther.includes(position)));
  const printsOnlyLast =
    own.size === 1 && own.has(firstRun.expected[1]) && shownForOther.includes(OTHER_POSITION);
  if (printsOnlyLast) return 'Only its last position was found in its output.';
  return undefined;
}

/** Returns the positions on standard output or, if there are none, those on standard error. */
function positionsOnEitherStream({ stdout, stderr }: Run): string[] {
  const printed = findPositions(stdout);
  return barePositions(printed.length > 0 ? printed : findPositions(stderr));
}

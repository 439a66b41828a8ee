// What was seen of a program that gave no report, and what might be the cause.
import { messagesIn } from '../messages/quotes.js';
import type { LauncherOf, Run } from '../process/launch.js';
import { takesPath, type Shell } from '../process/shell.js';
import { reportFrom, type FirstRun } from '../reports/first-run.js';
import { positionsIn, positionsOf, withoutPositions } from '../reports/positions.js';

/** The shell's exit statuses */
const NOT_RUNNABLE = 126;
const NOT_FOUND = 127;
const NO_COMMAND = /^\S*sh: .*not found$|^'.*' is not recognized as/m;
/** `robot.py` or `"my robot.rb" -q`, but not `python3.12 robot.py` or `robot.exe` */
const STARTS_WITH_SOURCE =
  /^\s*("[^"]*|'[^']*|\S*)\.(py|rb|[cm]?js|ts|php|pl|lua|sh|exs|java|go|dart|jl|r)(["'\s]|$)/i;
const NEEDS_INTERPRETER =
  'A source file needs its interpreter in front, such as python3, ruby or node.';

/** Shorter than the first script, so that a position in every prompt does not come as often. */
const OTHER_SCRIPT = reportFrom('0,0,EAST');
const OTHER_WAIT = { timeout: 4000, grace: 0 };

/** Far more often than the first script's four lines could explain. */
const OVER_AND_OVER = 20;

export function whyNeverStarted(command: string, { ending }: Run): string {
  const fact =
    ending === NOT_RUNNABLE
      ? 'The shell could not run that command.'
      : 'The shell found no such command.';
  return STARTS_WITH_SOURCE.test(command) ? `${fact} ${NEEDS_INTERPRETER}` : fact;
}

export function neverStarted({ ending, stderr }: Run): boolean {
  if (ending === NOT_RUNNABLE || ending === NOT_FOUND) return true;
  return messagesIn(stderr).some((line) => NO_COMMAND.test(line));
}

export function whyStopped({ stdout, stderr, ending }: Run): string {
  return ending === 'flooded' || repeatsItself(stdout) || repeatsItself(stderr)
    ? 'It does not stop at the end of its input. It may be at a menu, or want a closing word such as EXIT.'
    : 'It had to be stopped. Its output may not be flushed, or it may be asking a question.';
}

/** A prompt counts as a line, since prompts pile up. The very last may have been cut short. */
function repeatsItself(output: string): boolean {
  const lines = output
    .slice(-100_000)
    .split(/[\n:>?]/)
    .filter((line) => line.trim());
  const wordings = lines.map((line) => line.replace(/\d+/g, ''));
  return wordings.filter((wording) => wording === wordings.at(-2)).length >= OVER_AND_OVER;
}

export async function whyNoReport(
  { command, shell }: { command: string; shell: Shell },
  first: FirstRun,
  launcherOf: LauncherOf,
): Promise<string> {
  if (first.ending !== 0 && positionsIn(first.stdout).length === 0) {
    return 'It ended with an error. Check that it runs by itself, and that it takes these commands.';
  }

  const shown = positionsShown(first);
  const other = await launcherOf(command)(OTHER_SCRIPT, OTHER_WAIT);
  const shownForOther = positionsShown(other);
  if (shown.length > 0 && shown.join() === shownForOther.join()) {
    return [
      'It gave the same positions for two different scripts, so it may read a fixed file.',
      'If the command names that file, put {} in its place.',
      `If not, put ${shell.copy} {} FILE && before the command, with the file's name for FILE. This writes over that file.`,
    ].join('\n');
  }

  // A banner's positions come for both scripts, and are left out.
  const ownPositions = shown.filter((position) => !shownForOther.includes(position));
  if (ownPositions.length > 0 && ownPositions.every((position) => position === first.answers[1])) {
    return 'It prints only its last position, with or without REPORT. It must answer each REPORT.';
  }
  if (showsCoordinates(first, other)) {
    return [
      'A report is X, Y and a direction spelt out, in that order and on one line, such as 0,0,WEST.',
      'If the program words its reports otherwise, a filter can rewrite them.',
    ].join('\n');
  }
  return takesPath(command)
    ? 'It may want its commands in another form.'
    : "It may want its commands in a file: write {} for that file's path.\nOr it may want them in another form.";
}

/** Whether a line holds the X and Y of a report that was due, as `Facing NORTH at 2 2` does. */
function showsCoordinates(first: FirstRun, other: Run): boolean {
  // A whole position is an echo or an example here, and a line that both scripts bring is a banner.
  const linesOf = ({ stdout, stderr }: Run) =>
    messagesIn(`${stdout}\n${stderr}`).map(withoutPositions);
  const banner = new Set(linesOf(other));
  const squaresDue = first.answers.map((answer) => numbersIn(answer).join());
  return linesOf(first).some(
    (line) => !banner.has(line) && squaresIn(line).some((square) => squaresDue.includes(square)),
  );
}

/** Each two numbers in a row */
function squaresIn(line: string): string[] {
  const numbers = numbersIn(line);
  return numbers.slice(1).map((y, i) => [numbers[i], y].join());
}

/** `2` and `2.0`, but not the digits of a time or a name: `00:00`, `a2b2` */
const numbersIn = (text: string) => text.match(/(?<![\w.])(?:0(?!\d)|[1-9]\d*)/g) ?? [];

/** A program that prints no position may still log some on standard error. */
function positionsShown({ stdout, stderr }: Run): string[] {
  const printed = positionsIn(stdout);
  return positionsOf(printed.length > 0 ? printed : positionsIn(stderr));
}

// Picks the lines of a program's output that are worth showing, and makes them safe to print.
import { excerpt } from '../../../view/text.js';
import { keepStartAndEnd, wasStopped, type Run } from '../process/launch.js';
import { plainText, formatOf } from '../reports/positions.js';

const MAX_QUOTED = 4;
/** `Command: Command: Command: `, as printed when the input is not echoed */
const REPEATED_PROMPT = /^(.{5,200}?[ :>])\1+/;
/** The folder of the file behind `{}`, which has a new name in each run. */
const TEMPORARY_FOLDER = /toy-robot-\w+/g;
/** `0x7f3a2c`, and without the `0x` as in Java's `Robot@1b6d3586` */
const ADDRESS = /\b(0x[\da-f]+|[\da-f]{6,})\b/gi;

/** The frames and headings of a stack trace. */
const STACK_TRACE = [
  /^\s+(at|from|File) |^Traceback/, // Java, C#, Node, Ruby and Python
  /^(\/|file:|node:|[A-Z]:\\)[^:]+:\d+$|^\^+$|^Node\.js v/, // Node
  /^#\d+ (.+\(\d+\): |\[internal function\]: |\{main\})|^(PHP )?Stack trace/, // PHP
  /^([\w/-]+\.\S*|panic)\(.*\)$|^goroutine \d|^created by /, // Go
];
/**
 * Matched as a block: one numbered frame could be a row of a grid, and Rust indents its message
 * too.
 */
const RUST_BACKTRACE = /^stack backtrace:(\n+ .*)*|^note: .*RUST_BACKTRACE.*/gim;
/** Whether a line is a frame or a heading of a stack trace. */
const isTrace = (line: string) => STACK_TRACE.some((pattern) => pattern.test(line));

/**
 * Returns a run without the half line that either stream may end in, if the judge stopped it. A
 * stream's only line is kept, or it would seem to be empty.
 */
export function withoutHalfLines(run: Run): Run {
  if (!wasStopped(run)) return run;
  const whole = (text: string) => text.slice(0, text.lastIndexOf('\n') + 1) || text;
  return { ...run, stdout: whole(run.stdout), stderr: whole(run.stderr) };
}

/**
 * Returns the non-empty lines of an output, in order, without escape codes or stack frames. A
 * prompt that is repeated at the start of a line is kept once, and a line is cut at 400 characters.
 */
export function readableLines(output: string): string[] {
  const lines = plainText(keepStartAndEnd(output))
    .replace(RUST_BACKTRACE, '')
    .split('\n')
    .map((line) => line.replace(REPEATED_PROMPT, '$1').slice(0, 400).trimEnd());
  const hasTrace = lines.some(isTrace);
  // In a trace, indented lines are the program's source or an error's fields, which `}` closes.
  return lines.filter((line) => line && !isTrace(line) && !(hasTrace && /^\s|^\}$/.test(line)));
}

/**
 * Returns the distinct, readable lines of `output` that are unlike those of `baseline`, the output
 * of a run that was right.
 */
export function linesNotInBaseline(output: string, baseline: string): string[] {
  const baselineLines = readableLines(baseline);
  const keys = new Set(baselineLines.map(comparisonKey));
  const lines = [...new Set(readableLines(output))].filter(
    (line) => !keys.has(comparisonKey(line)),
  );
  // A last prompt stands alone on its line. In the baseline, other text may follow it.
  const endsInPrompt = baselineLines.some((line) => line.startsWith(`${lines.at(-1) ?? ''} `));
  return endsInPrompt ? lines.slice(0, -1) : lines;
}

/**
 * Returns a key that is equal for two lines that differ only in their numbers, directions, commands
 * (except PLACE), memory addresses or temporary folder.
 */
function comparisonKey(line: string): string {
  return formatOf(
    line
      .replace(TEMPORARY_FOLDER, '')
      .replace(ADDRESS, '')
      .replace(/-(?=\d)|\b(move|left|right|report)\b/gi, '')
      .replace(/\b(north|east|south|west)\b/gi, 'F'),
  );
}

/**
 * Formats a program's lines for printing: each is escaped, cut short if long, and gets `| ` in
 * front. Of more than `max` lines, it keeps the first and the last, with `...` between them.
 */
export function quoted(lines: string[], max = MAX_QUOTED): string[] {
  const surplus = lines.length - max;
  const shown = surplus > 0 ? lines.toSpliced(max / 2, surplus, '...') : lines;
  return shown.map((line) => `| ${excerpt(line.replaceAll('\t', '  '), 160)}`);
}

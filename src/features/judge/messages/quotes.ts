// Picks the lines of a program's output that are worth showing, and makes them safe to print.
import { excerpt } from '../../../view/text.js';
import { keepStartAndEnd } from '../process/launch.js';
import { plainText, formatOf } from '../reports/positions.js';

const MAX_QUOTED = 4;
const PILED_PROMPTS = /^(.{5,200}?[ :>])\1+/;
/** The folder of the file behind `{}`, which is named anew for each run. */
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
/** Rust's is cut out whole, for its numbered lines could be a grid's, and its message is indented. */
const RUST_BACKTRACE = /^stack backtrace:(\n+ .*)*|^note: .*RUST_BACKTRACE.*/gim;
const isTrace = (line: string) => STACK_TRACE.some((pattern) => pattern.test(line));

/** The distinct lines of an output, without any stack trace. */
export function readableLines(output: string): string[] {
  const lines = plainText(keepStartAndEnd(output))
    .replace(RUST_BACKTRACE, '')
    .split('\n')
    .map((line) => line.replace(PILED_PROMPTS, '$1').slice(0, 400).trimEnd());
  const hasTrace = lines.some(isTrace);
  // In a trace, indented lines are the program's source or an error's fields, which `}` closes.
  return [...new Set(lines)].filter(
    (line) => line && !isTrace(line) && !(hasTrace && /^\s|^\}$/.test(line)),
  );
}

/** Leaves out each line like one in `usual`: banners, prompts, reports, and its way of ending. */
export function linesNotInBaseline(output: string, usual: string): string[] {
  const usualLines = readableLines(usual);
  const forms = new Set(usualLines.map(formOf));
  const lines = readableLines(output).filter((line) => !forms.has(formOf(line)));
  const endsInPrompt = usualLines.some((line) => line.startsWith(`${lines.at(-1) ?? ''} `));
  return endsInPrompt ? lines.slice(0, -1) : lines;
}

/** A line's wording, whatever commands, numbers, directions, addresses and temporary file it names. */
function formOf(line: string): string {
  return formatOf(
    line
      .replace(TEMPORARY_FOLDER, '')
      .replace(ADDRESS, '')
      .replace(/-(?=\d)|\b(move|left|right|report)\b/gi, '')
      .replace(/\b(north|east|south|west)\b/gi, 'F'),
  );
}

/** The first and last few lines, with a mark for any that are cut between them. */
export function quoted(lines: string[]): string[] {
  const surplus = lines.length - MAX_QUOTED;
  const shown = surplus > 0 ? lines.toSpliced(MAX_QUOTED / 2, surplus, '...') : lines;
  return shown.map((line) => `| ${excerpt(line.replaceAll('\t', '  '), 160)}`);
}

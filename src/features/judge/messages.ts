// What the judge says of a failure, and of a program that it cannot judge.
import { stripVTControlCharacters } from 'node:util';
import { excerpt, linesOf } from '../../view/text.js';
import type { Run } from './launch.js';
import type { Trial } from './solution.js';

export function lesson({ script, expected, got, lastWords }: Trial): string {
  const list = (positions: string[]) => excerpt(positions.join(' then '), 160) || 'nothing';
  return indented([
    ...script.map((line) => `> ${line}`),
    `expected ${list(expected)}, got ${list(got)}`,
    ...(lastWords === undefined ? [] : ['it died', ...quote(lastWords).slice(-5)]),
  ]);
}

export function advice({ stdout, stderr }: Run): string {
  const printed = [...quote(stdout.slice(0, 10_000)).slice(0, 5), ...quote(stderr).slice(-5)];
  return `${indented(printed.length > 0 ? printed : ['it printed nothing'])}\
It should read commands from standard input, and answer REPORT with X, Y and a direction's name.
If it takes a file, write {} for the path. If it reports on standard error, add 2>&1.
For a fixed file name, start with: cp {} commands.txt &&
`;
}

/** A program's lines, made safe to print. Stack frames would crowd out the error itself. */
function quote(text: string): string[] {
  return linesOf(stripVTControlCharacters(text).replaceAll('\t', '  '))
    .filter((line) => line.trim() && !/^ +(at|from) /.test(line))
    .map((line) => `| ${excerpt(line, 160)}`);
}

function indented(lines: string[]): string {
  return lines.map((line) => `  ${line}\n`).join('');
}

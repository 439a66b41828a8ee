// What to tell the user when no recipe works. These fixes write a file, or need something that only
// the user knows, so the judge lists them and does not try them.
import type { Shell } from '../process/shell.js';

const FIXES_BY_SHELL = {
  sh: [
    '  reads a fixed file            cp {} FILE && PROGRAM   (writes over FILE)',
    '  starts with a menu            (echo 1; cat) | PROGRAM',
    '  needs a closing word          (awk 1; echo EXIT) | PROGRAM',
    '  takes commands as arguments   xargs PROGRAM',
  ],
  cmd: [
    '  reads a fixed file            copy /y {} FILE && PROGRAM   (writes over FILE)',
    '  has a menu or a closing word  FILTER | PROGRAM, where FILTER adds that line',
  ],
};

/**
 * Returns the lines of a message that says what a report is, and lists fixes that the user can try
 * in `shell`. Every program gets the same list, because a guess from its output would mislead some.
 */
export function manualFixesFor(shell: Shell): string[] {
  return [
    'The judge tried other ways to run it, and found no report. A report is X, Y',
    "and a direction's full name, in that order and on one line, such as 0,1,NORTH.",
    'If the program works when you run it, look for what it does in this list:',
    "  is given a file's name        write {} in place of that name",
    ...FIXES_BY_SHELL[shell.name],
    '  uses other command words      FILTER | PROGRAM',
    '  the same, and reads a file    FILTER < {} > FILE && PROGRAM (writes over FILE)',
    '  reports in another form       PROGRAM | FILTER',
    '  never exits                   make it flush its output, as python -u does',
    'If the command starts with cd DIR &&, keep that at the start of the line.',
  ];
}

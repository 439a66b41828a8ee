// A script is what one run of the judged program is sent: a list of commands, one for each line.
export type Script = readonly string[];

/** In lines. A script of this length or less is short enough to show as an example of a bug. */
export const SHORT_SCRIPT_LENGTH = 8;

/** Whether a program might take this line for a REPORT, as it may `report` or `REPORT 1`. */
export const isReport = (line: string) => /\breport/i.test(line);

export const withoutReports = (script: Script): Script => script.filter((line) => !isReport(line));

/** Returns the two-line script that should report `position`, such as `2,2,NORTH`. */
export const placeAndReport = (position: string): Script => [`PLACE ${position}`, 'REPORT'];

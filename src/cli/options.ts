import { existsSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { COMMANDS, type Syntax } from '../core/commands.js';
import { helpLines } from '../core/help.js';
import { DEFAULT_SIDE, MAX_SIDE } from '../core/table.js';
import { withCommas } from '../view/text.js';
import { Stop, TROUBLE } from './errors.js';
import type { Output } from './output.js';
import { expand } from './glob.js';
import {
  describeBadUsage,
  findOneDashOption,
  JUDGE_EXAMPLE,
  JUDGE_OPTIONS,
} from './usage-hints.js';

export interface CliOptions {
  readonly files: string[];
  readonly width: number;
  readonly height: number;
  readonly extended?: boolean;
  readonly strict?: boolean;
  readonly lenient?: boolean;
  readonly caseSensitive?: boolean;
  readonly quiet?: boolean;
  readonly final?: boolean;
  readonly check?: boolean;
  readonly judge?: string;
  readonly debug?: boolean;
  readonly log?: string;
  readonly interactive?: boolean;
  readonly manual?: boolean;
  readonly replay?: boolean;
  readonly delay: number;
}

/** The longest that a timer can wait. */
const MAX_DELAY = 2 ** 31 - 1;

const JUDGE_HELP =
  'run your program, and test it against the rules or, if you name files, on those files only. ' +
  'It gets the commands on standard input. ' +
  'If it takes the name of a command file instead, write {} where that name goes';

const EXAMPLES = [
  'toy-robot walk.txt',
  'echo "PLACE 0,0,NORTH; MOVE; REPORT" | toy-robot',
  'toy-robot --check walk.txt',
  `toy-robot ${JUDGE_EXAMPLE}`,
  `toy-robot ${JUDGE_EXAMPLE} data/*.txt`,
  'toy-robot --judge "python3 robot.py {}"',
  'toy-robot --extended --width 8 --height 8',
];

/**
 * Parses the command line. Throws a Stop after help, the version or bad usage. `extendedCommands`
 * is called only for help, so that other runs do not load that feature.
 */
export async function parseOptions(
  args: string[],
  output: Output,
  extendedCommands: () => Promise<readonly Syntax[]>,
): Promise<CliOptions> {
  const program = command(output);
  try {
    return await optionsOf(program.parse(args, { from: 'user' }), args);
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.code === 'commander.helpDisplayed') {
      output.print(section('Commands:', helpLines(COMMANDS)));
      output.print(section('Commands with --extended:', helpLines(await extendedCommands())));
      output.print(section('Examples:', EXAMPLES));
    }
    if (error.exitCode === 0) throw new Stop(0);
    throw new Stop(TROUBLE, describeBadUsage(error, args, program));
  }
}

function command(output: Output): Command {
  const side = wholeNumber(1, MAX_SIDE);
  const judge = new Option('--judge <command>', JUDGE_HELP).argParser(onlyOnce);
  const program = new Command('toy-robot')
    .description(
      'Drive a toy robot around a table, from files, a pipe or the keyboard.\n0,0 is the south-west corner: X grows to the east, and Y to the north.',
    )
    .argument('[file...]', 'command files, each run on an empty table; - is standard input')
    .optionsGroup('Input:')
    .option('-f, --file <path...>', 'one or more command files; may be repeated')
    .optionsGroup('Rules:')
    .option('--width <n>', 'squares from west to east', side, DEFAULT_SIDE)
    .option('--height <n>', 'squares from south to north', side, DEFAULT_SIDE)
    .option('-e, --extended', 'several robots, blocks, obstacles, maps and routes')
    .addOption(
      new Option(
        '--strict',
        'stop at the first mistake, with status 1; with --judge, give status 1 for a note',
      ).conflicts('lenient'),
    )
    .option('--lenient', 'repair extra numbers, and a short or off-table PLACE')
    .option('--case-sensitive', 'accept commands and directions in capitals only')
    .optionsGroup('Output:')
    .option('-q, --quiet', 'give no warnings')
    .option('--final', 'report every robot when an input ends')
    .addOption(
      new Option('--check', "compare toy-robot's output with each input's Output: lines").conflicts(
        ['interactive', 'manual', 'replay'],
      ),
    )
    .option('-d, --debug', 'trace every command on standard error')
    .option('--log <path>', 'append that trace to a file', notAnOption)
    .optionsGroup('Terminal:')
    .option('-i, --interactive', 'run the file, then open the prompt on its table')
    .option('-m, --manual', 'the same with a plain prompt')
    .addOption(
      new Option('--replay', 'play each input on the drawn table').conflicts([
        'interactive',
        'manual',
      ]),
    )
    .option('--delay <ms>', 'the pause between replayed commands', wholeNumber(0, MAX_DELAY), 400)
    .optionsGroup('Your own solution:')
    .addOption(judge)
    .optionsGroup('About:')
    .version(manifest.version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .configureOutput({ writeOut: output.print.bind(output), outputError: () => undefined })
    .exitOverride();

  const names = program.options.map((option) => option.attributeName());
  judge.conflicts(names.filter((name) => !JUDGE_OPTIONS.includes(name)));
  return program;
}

/**
 * Returns the parsed options with their file patterns expanded. Throws if they do not fit together.
 */
async function optionsOf(program: Command, args: string[]): Promise<CliOptions> {
  const { file, ...flags } = program.opts<Omit<CliOptions, 'files'> & { file?: string[] }>();
  if (file && program.args.length > 0) program.error('name files with -f or without it, not both');
  const files = (await Promise.all((file ?? program.args).map(expand))).flat();
  if (flags.judge?.trim() === '') program.error('--judge needs a command to run');
  if (flags.manual && files.length > 1) program.error('--manual takes one file at most');
  if (flags.interactive && files.length > 1) program.error('--interactive takes one file at most');
  // Commander reads `-final` as `-f inal`, and sees nothing wrong.
  const oneDash = findOneDashOption(args, program);
  const misread = file?.find((path) => `-f${path}` === oneDash);
  if (misread && !existsSync(misread)) program.error(`unknown option '-f${misread}'`);
  const hasDelay = program.getOptionValueSource('delay') === 'cli';
  if (hasDelay && !flags.replay) program.error('--delay needs --replay');
  return { ...flags, files };
}

/** Refuses a value such as `-qd`, which shows that the real value was left out. */
function notAnOption(value: string): string {
  if (value === '-' || !value.startsWith('-')) return value;
  throw new InvalidArgumentError('It looks like an option; give the value first.');
}

/** Parses an option's value, and refuses a second, which would replace the first in silence. */
function onlyOnce(value: string, previous?: string): string {
  if (previous === undefined) return notAnOption(value);
  throw new InvalidArgumentError('Give this option only once.');
}

/** Returns a parser for an option whose value is a whole number from `min` to `max`. */
function wholeNumber(min: number, max: number) {
  return (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${withCommas(max)}.`);
  };
}

function section(heading: string, lines: string[]): string {
  return `\n${[heading, ...lines].join('\n  ')}\n`;
}

import { Command, InvalidArgumentError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { CLASSIC_COMMANDS } from '../language/classic.js';
import { helpLines } from '../view/help.js';
import { withCommas } from '../view/text.js';
import { DEFAULT_SIDE, MAX_SIDE } from '../world/table.js';
import { Stop, TROUBLE } from './errors.js';
import { extendedCommands } from './languages.js';
import { toStdout } from './output.js';

export interface Options {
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
  readonly debug?: boolean;
  readonly log?: string;
  readonly manual?: boolean;
  readonly replay?: boolean;
  readonly delay: number;
}

const CONFLICTS = [
  ['strict', 'lenient'],
  ['check', 'manual'],
  ['check', 'replay'],
  ['manual', 'replay'],
] as const;

/** The longest that a timer can wait. */
const MAX_DELAY = 2 ** 31 - 1;

const EXAMPLES = [
  'toy-robot walk.txt',
  'echo "PLACE 0,0,NORTH; MOVE; REPORT" | toy-robot',
  'toy-robot --check fixtures/*.txt',
  'toy-robot --extended --width 8 --height 8',
];

export function parseOptions(): Options {
  const side = wholeNumber(1, MAX_SIDE);
  const program = new Command('toy-robot')
    .description('Drive a toy robot around a table, from files, a pipe or the keyboard.')
    .argument('[file...]', 'command files, each run on an empty table; - is standard input')
    .optionsGroup('Input:')
    .option('-f, --file <path>', 'a command file; may be repeated', append)
    .optionsGroup('Rules:')
    .option('--width <n>', 'squares from west to east', side, DEFAULT_SIDE)
    .option('--height <n>', 'squares from south to north', side, DEFAULT_SIDE)
    .option('-e, --extended', 'several robots, blocks, obstacles, maps and routes')
    .option('--strict', 'stop at the first mistake, with status 1')
    .option('--lenient', 'repair extra numbers, and a short or off-table PLACE')
    .option('--case-sensitive', 'take commands and directions in capitals only')
    .optionsGroup('Output:')
    .option('-q, --quiet', 'give no warnings')
    .option('--final', 'report every robot when an input ends')
    .option('--check', "compare each input's output with its Output: lines")
    .option('-d, --debug', 'trace every command on standard error')
    .option('--log <path>', 'append that trace to a file')
    .optionsGroup('Terminal:')
    .option('-m, --manual', 'a plain prompt, after the file if one is given')
    .option('--replay', 'play each input on the drawn table')
    .option('--delay <ms>', 'the pause between replayed commands', wholeNumber(0, MAX_DELAY), 400)
    .optionsGroup('About:')
    .version(manifest.version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .addHelpText('after', () => section('Commands:', helpLines(CLASSIC_COMMANDS)))
    .addHelpText('after', () => section('Commands with --extended:', helpLines(extendedCommands())))
    .addHelpText('after', section('Examples:', EXAMPLES))
    .configureOutput({
      writeOut: toStdout,
      outputError: () => undefined,
    })
    .exitOverride(({ exitCode, message }) => {
      if (exitCode === 0) throw new Stop(0);
      throw new Stop(TROUBLE, message.replace(/^error: /, '').replace('\n(', ' ('));
    })
    .parse();

  const { file, ...flags } = program.opts<Omit<Options, 'files'> & { file?: string[] }>();
  if (file && program.args.length > 0) program.error('name files with -f or without it, not both');
  const files = file ?? program.args;
  if (flags.manual && files.length > 1) program.error('--manual takes one file at most');
  const hasDelay = program.getOptionValueSource('delay') === 'cli';
  if (hasDelay && !flags.replay) program.error('--delay needs --replay');
  for (const [one, other] of CONFLICTS) {
    if (flags[one] && flags[other]) program.error(`--${one} cannot be used with --${other}`);
  }
  return { ...flags, files };
}

function wholeNumber(min: number, max: number) {
  return (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${withCommas(max)}.`);
  };
}

function append(path: string, earlier: string[] = []): string[] {
  return [...earlier, path];
}

function section(heading: string, lines: string[]): string {
  return `\n${[heading, ...lines].join('\n  ')}`;
}

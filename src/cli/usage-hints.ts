// What to add when the command line was not understood.
import { existsSync } from 'node:fs';
import type { Command, CommanderError } from 'commander';
import type { Syntax } from '../core/commands.js';
import { syntaxOf } from '../core/parser.js';

export const JUDGE_EXAMPLE = '--judge "ruby robot.rb"';
export const QUOTES_HINT = `a command with arguments needs quotes: ${JUDGE_EXAMPLE}`;
export const JUDGE_OPTIONS = ['judge', 'file', 'width', 'height', 'lenient', 'strict'];

/** For `toy-robot PLACE 0,0,NORTH` and `toy-robot help` */
export const PIPE_HINT =
  'arguments name files (see --help); to run commands, pipe them in: echo "PLACE 0,0,NORTH; REPORT" | toy-robot';

/** Whether a file argument is really a command, as `move; report` is. False if that file exists. */
export function looksLikeCommand(path: string, commands: readonly Syntax[]): boolean {
  const [firstWord = ''] = path.split(/[\s,;]/, 1);
  return syntaxOf(firstWord, { commands }) !== undefined && !existsSync(path);
}

/** Whether an argument is one of the program's options, such as `-q` or `--width=6`. */
function isOption(arg: string, program: Command): boolean {
  const [flag] = arg.split('=');
  const options = program.createHelp().visibleOptions(program);
  return options.some(({ short, long }) => flag === short || flag === long);
}

/** Returns the first argument that is a long option with one dash, such as `-debug`. */
export function findOneDashOption(args: string[], program: Command): string | undefined {
  return args.find((arg) => arg.startsWith('-') && isOption(`-${arg}`, program));
}

/**
 * Returns Commander's error message on one line, with a suggested fix if it has none of its own.
 */
export function describeBadUsage(error: CommanderError, args: string[], program: Command): string {
  const unquoted = unquotedArguments(args, program);
  // Commander reads `-debug` as `-d -e -bug`, so its own message would mislead.
  const oneDash = findOneDashOption(args, program);
  if (oneDash) {
    const flag = oneDash.replace(/=.*/s, '');
    const fix = unquoted.includes(oneDash) ? `; ${QUOTES_HINT}` : ` (Did you mean -${flag}?)`;
    return `unknown option '${flag}'${fix}`;
  }

  const message = error.message.replace(/^error: /, '').replace('\n(', ' (');
  const suggestsFix = error.code === 'commander.invalidArgument' || error.message.includes('\n(');
  if (suggestsFix) return message;

  const parts = [message];
  if (error.code === 'commander.unknownOption') parts.push('--help lists the options');
  if (unquoted.length > 0) parts.push(QUOTES_HINT);
  return parts.join('; ');
}

/**
 * Returns the arguments that seem to belong to the command after --judge. In
 * `--judge python3 -u robot.py`, the last two are read as toy-robot's, for want of quotes.
 */
function unquotedArguments(args: string[], program: Command): string[] {
  const { judge = '' } = program.opts<{ judge?: string }>();
  const rest = args.slice(args.findIndex((arg) => arg === judge || arg === `--judge=${judge}`) + 1);
  const isOurs = rest[0] === '-f' || JUDGE_OPTIONS.some((name) => rest[0]?.startsWith(`--${name}`));
  return /^\S+$/.test(judge) && !isOurs ? rest : [];
}

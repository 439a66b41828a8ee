// What to add when the command line was not understood.
import { existsSync } from 'node:fs';
import type { Command, CommanderError } from 'commander';
import type { Syntax } from '../core/commands.js';
import { syntaxOf } from '../core/parser.js';

export const JUDGE_EXAMPLE = '--judge "ruby robot.rb"';
export const QUOTES_HINT = `a command with arguments needs quotes: ${JUDGE_EXAMPLE}`;
export const JUDGE_OPTIONS = ['judge', 'file', 'width', 'height', 'lenient'];

/** For `toy-robot PLACE 0,0,NORTH` and `toy-robot help` */
export const PIPE_HINT =
  'arguments name files (see --help); to run commands, pipe them in: echo "PLACE 0,0,NORTH; REPORT" | toy-robot';

/** Whether a file argument is really a command, as `move; report` is. False if that file exists. */
export function looksLikeCommand(path: string, commands: readonly Syntax[]): boolean {
  const [firstWord = ''] = path.split(/[\s,;]/, 1);
  return syntaxOf(firstWord, { commands }) !== undefined && !existsSync(path);
}

/**
 * Returns Commander's error message on one line, with a suggested fix if it has none of its own.
 */
export function describeBadUsage(error: CommanderError, args: string[], program: Command): string {
  // Commander reads `-debug` as `-d -e -bug`, so its own message would mislead.
  const options = program.createHelp().visibleOptions(program);
  const flags = args.map((arg) => arg.replace(/=.*/s, ''));
  const oneDash = flags.find((flag) => options.some(({ long }) => long === `-${flag}`));
  if (oneDash) return `unknown option '${oneDash}' (Did you mean -${oneDash}?)`;

  const message = error.message.replace(/^error: /, '').replace('\n(', ' (');
  const suggestsFix = error.code === 'commander.invalidArgument' || error.message.includes('\n(');
  if (suggestsFix) return message;

  const parts = [message];
  if (error.code === 'commander.unknownOption') parts.push('--help lists the options');
  const { judge } = program.opts<{ judge?: string }>();
  if (judge && mayLackQuotes(judge, args)) parts.push(QUOTES_HINT);
  return parts.join('; ');
}

/**
 * Whether the command after --judge seems to need quotes. In `--judge python3 -u robot.py`, the
 * judged command's own arguments are read as toy-robot's.
 */
function mayLackQuotes(judged: string, args: string[]): boolean {
  const next = args[args.findIndex((arg) => arg === judged || arg === `--judge=${judged}`) + 1];
  const isOurs = next === '-f' || JUDGE_OPTIONS.some((name) => next?.startsWith(`--${name}`));
  return /^\S+$/.test(judged) && next !== undefined && !isOurs;
}

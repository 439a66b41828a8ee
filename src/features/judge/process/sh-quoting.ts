// Quotes commands and paths for sh, as readably as their characters allow.
import { enclosed, fill } from './shell.js';

/** What double quotes do not keep as it is. An interactive shell expands `!` there. */
const LIVE_IN_DOUBLE_QUOTES = /["$`!]|\\(?=[\\\n]|$)/;
/** A character that a terminal would obey or hide. A line break can be pasted. */
const UNPRINTABLE = /([^\P{C}\n]|[\u2028\u2029])/u;
/** An escaped character, or text in either kind of quotes. */
const QUOTED = String.raw`\\.|'[^']*'|"(?:\\.|[^"\\])*"`;
/** A `#` starts a comment only where a word starts, so not in `C#/robot` or `$#`. */
const COMMENT = /(^|[\s;&|()])#/;

const forSingleQuotes = (text: string) => text.replaceAll("'", "'\\''");
const forDoubleQuotes = (text: string) => text.replace(/["$`\\]/g, '\\$&');

export function forPasting(command: string): string {
  const parts = command.split(UNPRINTABLE).filter(Boolean);
  return parts.map((part) => (UNPRINTABLE.test(part) ? spelledOut(part) : inQuotes(part))).join('');
}

/** For use inside another command. Single quotes leave the double ones free to go round that. */
export function asArgument(command: string): string {
  if (/^[\w./-]+$/.test(command)) return command;
  return command.includes("'") ? inQuotes(command) : `'${command}'`;
}

/** Brackets a list, a pipeline or a redirection, so that what a recipe adds applies to all of it. */
export function grouped(command: string): string {
  const unquoted = command.replace(new RegExp(QUOTED, 'gs'), '_');
  if (COMMENT.test(unquoted)) return inBrackets(`${command}\n`);
  return /[;&|<>\n]/.test(unquoted) ? inBrackets(command) : command;
}

/** Bash takes `((` for arithmetic, also when it is `sh`. */
export function inBrackets(command: string): string {
  return command.startsWith('(') ? `( ${command})` : `(${command})`;
}

export function withPath(command: string, path: string): string {
  if (/^[\w/.-]+$/.test(path)) return fill(command, path);
  return command.replace(new RegExp(`${QUOTED}|\\{\\}`, 'gs'), (part) =>
    part.startsWith("'")
      ? fill(part, forSingleQuotes(path))
      : fill(enclosed(part), forDoubleQuotes(path)),
  );
}

function inQuotes(text: string): string {
  if (!LIVE_IN_DOUBLE_QUOTES.test(text)) return `"${text}"`;
  if (!text.includes("'")) return `'${text}'`;
  if (!text.includes('!')) return `"${forDoubleQuotes(text)}"`;
  return `'${forSingleQuotes(text)}'`;
}

function spelledOut(character: string): string {
  const octal = [...Buffer.from(character)].map((byte) => `\\${byte.toString(8)}`);
  return `"$(printf '${octal.join('')}')"`;
}

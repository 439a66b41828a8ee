// Quotes commands and paths for a shell, as readably as their characters allow.
import { inBrackets, IS_WINDOWS } from './shell.js';

/** What double quotes do not keep as it is. An interactive shell expands `!` there. */
const LIVE_IN_DOUBLE_QUOTES = /["$`!]|\\(?=[\\\n]|$)/;
/** A character that a terminal would obey or hide. A line break can be pasted. */
const UNPRINTABLE = /([^\P{C}\n]|[\u2028\u2029])/u;
/** An escaped character, or text in either kind of quotes. */
const QUOTED = String.raw`\\.|'[^']*'|"(?:\\.|[^"\\])*"`;
/** A `#` starts a comment only where a word starts, so not in `C#/robot` or `$#`. */
const COMMENT = /(^|[\s;&|()])#/;

/** For cmd: text in quotes. Single ones mean nothing to cmd, but Ruby reads them for itself. */
const QUOTED_IN_CMD = String.raw`"(?:\\"|[^"])*"|'[^']*'`;
/** `"run('{}')"`, `"run(\"{}\")"` and `'run("{}")'`, but not `"{}"` or `"type {}"` */
const HOLDS_STRING = /['`]|\\"/;

const forSingleQuotes = (text: string) => text.replaceAll("'", "'\\''");
const forDoubleQuotes = (text: string) => text.replace(/["$`\\]/g, '\\$&');
const fill = (text: string, path: string) => text.split('{}').join(path);
const enclosed = (part: string) => (part === '{}' ? '"{}"' : part);

/** Gives nothing for a `"` on Windows, whose shells each escape it in their own way. */
export function forPasting(command: string): string | undefined {
  if (IS_WINDOWS) return command.includes('"') ? undefined : `"${command}"`;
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

export const takesPath = (command: string) => command.includes('{}');

/** Puts `path` in place of each `{}`, escaped to suit the quotes that the `{}` stands in. */
export function withPath(command: string, path: string): string {
  if (IS_WINDOWS) return withWindowsPath(command, path);
  if (/^[\w/.-]+$/.test(path)) return fill(command, path);
  return command.replace(new RegExp(`${QUOTED}|\\{\\}`, 'gs'), (part) =>
    part.startsWith("'")
      ? fill(part, forSingleQuotes(path))
      : fill(enclosed(part), forDoubleQuotes(path)),
  );
}

/** A string in code takes backslashes for escapes, but cmd's own commands need them. */
export function withWindowsPath(command: string, path: string): string {
  return command.replace(new RegExp(`${QUOTED_IN_CMD}|\\{\\}`, 'g'), (part) =>
    fill(enclosed(part), HOLDS_STRING.test(part) ? path.replaceAll('\\', '/') : path),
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

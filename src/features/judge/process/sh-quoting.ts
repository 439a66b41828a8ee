// Quotes commands and paths for sh, as readably as their characters allow.
import { quotePlaceholder, replacePlaceholder } from './shell.js';

/**
 * A character that has a special meaning inside double quotes. An interactive shell expands `!`
 * there.
 */
const SPECIAL_IN_DOUBLE_QUOTES = /["$`!]|\\(?=[\\\n]|$)/;
/** A character that a terminal would obey or hide. A line break can be pasted. */
const UNPRINTABLE = /([^\P{C}\n]|[\u2028\u2029])/u;
/** An escaped character, or text in either kind of quotes. */
const QUOTED = String.raw`\\.|'[^']*'|"(?:\\.|[^"\\])*"`;
/** A `#` starts a comment only where a word starts, so not in `C#/robot` or `$#`. */
const COMMENT = /(^|[\s;&|()])#/;

const escapeForSingleQuotes = (text: string) => text.replaceAll("'", "'\\''");
const escapeForDoubleQuotes = (text: string) => text.replace(/["$`\\]/g, '\\$&');

/**
 * Quotes a command as one argument, for a line that is printed for the user to paste. A character
 * that cannot be printed safely is written as a call to `printf`.
 */
export function quoteForPasting(command: string): string {
  const parts = command.split(UNPRINTABLE).filter(Boolean);
  return parts.map((part) => (UNPRINTABLE.test(part) ? asPrintf(part) : inQuotes(part))).join('');
}

/**
 * Quotes a command as one argument of another command, unless it is a plain word. It prefers single
 * quotes, so that the outer command can then be put in double quotes.
 */
export function quoteArgument(command: string): string {
  if (/^[\w./-]+$/.test(command)) return command;
  return command.includes("'") ? inQuotes(command) : `'${command}'`;
}

/**
 * Puts parentheses around a list, a pipeline, or a command with a redirection or a comment, so that
 * a pipe or redirection added later applies to all of it. Returns a simple command unchanged.
 */
export function grouped(command: string): string {
  const unquoted = command.replace(new RegExp(QUOTED, 'gs'), '_');
  if (COMMENT.test(unquoted)) return inParentheses(`${command}\n`);
  return /[;&|<>\n]/.test(unquoted) ? inParentheses(command) : command;
}

/** Wraps a command in `( )`. A space avoids `((`, which bash reads as arithmetic, even as `sh`. */
export function inParentheses(command: string): string {
  return command.startsWith('(') ? `( ${command})` : `(${command})`;
}

/** Replaces each `{}` with `path`, quoted or escaped as the quotes around that `{}` require. */
export function withPath(command: string, path: string): string {
  if (/^[\w/.-]+$/.test(path)) return replacePlaceholder(command, path);
  return command.replace(new RegExp(`${QUOTED}|\\{\\}`, 'gs'), (part) =>
    part.startsWith("'")
      ? replacePlaceholder(part, escapeForSingleQuotes(path))
      : replacePlaceholder(quotePlaceholder(part), escapeForDoubleQuotes(path)),
  );
}

/** Quotes text as one word, in double or single quotes, whichever avoids escapes. */
function inQuotes(text: string): string {
  if (!SPECIAL_IN_DOUBLE_QUOTES.test(text)) return `"${text}"`;
  if (!text.includes("'")) return `'${text}'`;
  if (!text.includes('!')) return `"${escapeForDoubleQuotes(text)}"`;
  return `'${escapeForSingleQuotes(text)}'`;
}

/**
 * Returns shell text that produces the character from its bytes: `"$(printf '\33')"` for Escape.
 */
function asPrintf(character: string): string {
  const octal = [...Buffer.from(character)].map((byte) => `\\${byte.toString(8)}`);
  return `"$(printf '${octal.join('')}')"`;
}

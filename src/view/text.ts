export const MAX_LINE_LENGTH = 65_536;
const EXCERPT_LENGTH = 60;

export function linesOf(text: string): string[] {
  return text.replace(/\r\n?/g, '\n').split('\n');
}

/** Spells out the characters that a terminal would obey or hide. */
export function printable(text: string): string {
  return text.replace(/[\p{C}\u2028\u2029]/gu, (character) => {
    return `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
  });
}

/** A user's text, made safe and short enough to stand in a message. */
export function excerpt(text: string): string {
  // A character takes two UTF-16 units at most, so this is enough to tell whether to cut.
  const characters = Array.from(printable(text.slice(0, 2 * EXCERPT_LENGTH + 1)));
  const cut = characters.length > EXCERPT_LENGTH;
  return characters.slice(0, EXCERPT_LENGTH).join('') + (cut ? '...' : '');
}

export function ignored(command: string, reason: string): string {
  return `ignored "${excerpt(command)}": ${reason}`;
}

export function withCommas(number: number): string {
  return number.toLocaleString('en');
}

/** Replaces control and invisible characters with escapes such as `\u{1b}`, to be safe to print. */
export function printable(text: string): string {
  return text.replace(/[\p{C}\u2028\u2029]/gu, (character) => {
    return `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
  });
}

/** A user's text, made safe and short enough to stand in a message. */
export function excerpt(text: string, length = 60): string {
  // A character takes two UTF-16 units at most, so this is enough to tell whether to cut.
  const characters = Array.from(printable(text.slice(0, 2 * length + 1)));
  const cut = characters.length > length;
  return characters.slice(0, length).join('') + (cut ? '...' : '');
}

/** Returns the message for a command that was ignored. */
export function ignored(command: string, reason: string): string {
  return `ignored "${excerpt(command)}": ${reason}`;
}

export function withCommas(number: number): string {
  return number.toLocaleString('en');
}

/** The most columns that `text` can take: a letter outside the first few alphabets may take two. */
export function widthOf(text: string): number {
  return text.replace(/[\u1100-\uffff]/g, '  ').length;
}

/** Joins words into lines that are narrower than `columns`. A word is never split. */
export function wrapped(words: string[], columns: number, gap = ' '): string {
  const lines: string[] = [];
  for (const word of words) {
    const longer = `${lines.at(-1) ?? ''}${gap}${word}`;
    if (lines.length > 0 && widthOf(longer) < columns) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.join('\n');
}

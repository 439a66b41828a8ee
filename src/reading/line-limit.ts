import { mistake } from '../core/outcome.js';
import type { Statement } from '../core/parser.js';
import { withCommas } from '../view/text.js';

const MAX_LINE_LENGTH = 65_536;

/**
 * How much of an unfinished line is worth holding, in UTF-16 units. A character takes two at most,
 * so a line that is cut here is still too long, even without its byte-order mark.
 */
export const MAX_UNFINISHED = 2 * (MAX_LINE_LENGTH + 2);

/** Wraps a parser so that a line over the length limit is one mistake, and is not parsed. */
export function withLineLimit<Item>(parse: (line: string) => readonly Item[]) {
  return (line: string): readonly (Item | Statement)[] => {
    if (!isTooLong(line)) return parse(line);
    const reason = `the line is longer than ${withCommas(MAX_LINE_LENGTH)} characters`;
    return [{ text: line, meaning: mistake(reason) }];
  };
}

/** Counts characters, not UTF-16 units, and leaves out a byte-order mark. */
function isTooLong(line: string): boolean {
  if (line.length <= MAX_LINE_LENGTH) return false;
  return line.replace(/^\ufeff|[\udc00-\udfff]/g, '').length > MAX_LINE_LENGTH;
}

import { mistake } from '../core/command.js';
import type { LineParser } from '../core/parser.js';
import { MAX_LINE_LENGTH, withCommas } from '../view/text.js';

export function withLineLimit(parse: LineParser): LineParser {
  return (line) => {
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

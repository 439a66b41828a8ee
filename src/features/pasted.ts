// What people paste around commands. This step comes before the parser, and its patterns are linear.
import { withoutComment, type LineParser } from '../core/parser.js';

const BLANKS = /[\s\u0085\u200b"“”]+/g;
const EXPECTATION = /^ ?output:(.*)/i;
const LABEL = /^ ?[a-z]\)[-–— ,;]*$/i;

export function asPasted(parse: LineParser): LineParser {
  return (raw) => {
    const line = raw.replace(BLANKS, ' ');
    const expected = EXPECTATION.exec(line)?.[1];
    if (expected !== undefined)
      return [{ text: expected.trim(), meaning: { kind: 'expectation' } }];
    return LABEL.test(withoutComment(line)) ? [] : parse(line);
  };
}

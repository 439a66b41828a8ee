// Finds positions in a stranger's output. Every pattern takes time in proportion to the text.

// eslint-disable-next-line no-control-regex -- a terminal's codes: colours, titles and the rest
const ESCAPE_CODE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*\x07?|[ -/]*[0-~])/g;
const NUMBER = String.raw`((?:(?<![\w-])-)?(?<!\d)\d+(?:\.\d+)?(?:e[+-]\d+)?)`;
const DIRECTION = '(?<![a-z])((?:north|south)(?:[-_]?(?:east|west))?|east|west)';
const POSITION = new RegExp(
  String.raw`${NUMBER}([^\d\n]+?)${NUMBER}(?!\d)([^\d\n]*?)${DIRECTION}`,
  'gi',
);

/** Far more than any script asks for. Past this, a program is printing for ever. */
const MAX_POSITIONS = 20_000;

export interface Found {
  readonly position: string;
  /** The wording before and within the position. */
  readonly wording: string;
}

export function plainText(output: string): string {
  return output.replace(ESCAPE_CODE, '').replaceAll('\r', '\n');
}

/** The words and signs of a text, each once, since prompts pile up on a line. */
export function wordingOf(text: string): string {
  return [...new Set(text.slice(-50_000).match(/\p{L}+|[^\s\d]/gu))].join('');
}

export function positionsIn(output: string): Found[] {
  const text = plainText(output);
  const found = [];
  let end = 0;
  for (const match of text.matchAll(POSITION)) {
    const [whole, x = '', gap, y = '', nextGap, facing = ''] = match;
    const before = text.slice(end, match.index);
    const lead = before.slice(before.lastIndexOf('\n') + 1);
    end = match.index + whole.length;
    if (lead.endsWith('PLACE ')) continue;
    const position = [coordinate(x), coordinate(y), facing.toUpperCase()].join();
    found.push({ position, wording: wordingOf([lead, gap, nextGap].join(' ')) });
    if (found.length === MAX_POSITIONS) break;
  }
  return found;
}

/** `1.0` is 1. Any other number stays as it was printed, to be quoted truly. */
function coordinate(text: string): string {
  return Number.isSafeInteger(Number(text)) ? String(Number(text)) : text;
}

/** Whether the expected positions have all come, in order, whatever came between them. */
export function haveCome(expected: string[], found: Found[]): boolean {
  let count = 0;
  for (const { position } of found) if (position === expected[count]) count++;
  return count === expected.length;
}

/** What is left of `found` when each of `noise` has been taken out once. */
export function without(found: Found[], noise: Found[]): Found[] {
  const counts = new Map<string, number>();
  const add = ({ wording, position }: Found, change: number) => {
    const key = `${wording} ${position}`;
    return counts.set(key, (counts.get(key) ?? 0) + change).get(key) ?? 0;
  };
  for (const each of noise) add(each, 1);
  return found.filter((each) => add(each, -1) < 0);
}

/**
 * Whether `found` is the expected positions, in order, interleaved with the noise, in order.
 * What follows the last report does not count, for by then the input has ended.
 */
export function compare(found: Found[], expected: string[], noise: Found[]) {
  // A position could be a report or noise, so every possible count of reports so far is kept.
  let counts = new Set([0]);
  for (const [i, { position }] of found.entries()) {
    const next = new Set<number>();
    for (const reports of counts) {
      if (position === expected[reports]) next.add(reports + 1);
      if (position === noise[i - reports]?.position) next.add(reports);
    }
    if (expected.length > 0 && next.has(expected.length)) return 'right';
    counts = next;
  }
  if (counts.size === 0) return 'wrong';
  return expected.length === 0 ? 'right' : 'short';
}

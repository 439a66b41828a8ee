// Finds reports in a stranger's output, among banners, prompts, echoes and complaints.
import { stripVTControlCharacters } from 'node:util';

const NUMBER = String.raw`((?:(?<![\w-])-)?(?<!\d)\d+(?:\.\d+)?)`;
const POSITION = new RegExp(
  String.raw`${NUMBER}([^\d\n]+?)${NUMBER}(?!\d)([^\d\n]*?)(?<![a-z])(north|east|south|west)`,
  'gi',
);

/** Far more than any script asks for. Past this, a program is printing for ever. */
const MAX_SIGHTINGS = 20_000;

export interface Sighting {
  readonly position: string;
  /** The words and signs before and within it, each once, since prompts pile up on a line. */
  readonly wording: string;
}

export function sightings(stdout: string): Sighting[] {
  const text = stripVTControlCharacters(stdout).replaceAll('\r', '\n');
  const found = [];
  let end = 0;
  for (const { 0: whole, 1: x, 2: gap, 3: y, 4: nextGap, 5: facing, index } of text.matchAll(
    POSITION,
  )) {
    const lead = text.slice(end, index).split('\n').pop() ?? '';
    end = index + whole.length;
    if (lead.endsWith('PLACE ')) continue;
    const tokens = new Set([lead, gap, nextGap].join(' ').match(/\p{L}+|[^\s\d]/gu));
    const position = [Number(x), Number(y), facing?.toUpperCase()].join();
    if (found.push({ position, wording: [...tokens].join('') }) === MAX_SIGHTINGS) break;
  }
  return found;
}

/** Whether the expected positions have all come, in order, whatever came between them. */
export function haveCome(expected: string[], seen: Sighting[]): boolean {
  let count = 0;
  for (const { position } of seen) if (position === expected[count]) count++;
  return count === expected.length;
}

/** What is left of `seen` when each of `noise` has been taken out once. */
export function without(seen: Sighting[], noise: Sighting[]): Sighting[] {
  const keys = noise.map(({ wording, position }) => `${wording} ${position}`);
  return seen.filter(({ wording, position }) => {
    const at = keys.indexOf(`${wording} ${position}`);
    return at < 0 || keys.splice(at, 1).length === 0;
  });
}

/**
 * Whether `got` is the expected positions, in order, interleaved with the noise, in order.
 * What follows the last report does not count, for by then the input has ended.
 */
export function compare(got: Sighting[], expected: string[], noise: Sighting[]) {
  // A position could be either, so every way to read `got` is kept: how much of each list it used.
  let ways: [reports: number, noises: number][] = [[0, 0]];
  for (const { position } of got) {
    const next = new Map<string, [number, number]>();
    const add = (...way: [number, number]) => next.set(way.join(), way);
    for (const [reports, noises] of ways) {
      if (position === expected[reports] && reports + 1 === expected.length) return 'right';
      if (position === expected[reports]) add(reports + 1, noises);
      if (position === noise[noises]?.position) add(reports, noises + 1);
    }
    ways = [...next.values()];
  }
  if (ways.length === 0) return 'wrong';
  return expected.length === 0 ? 'right' : 'short';
}

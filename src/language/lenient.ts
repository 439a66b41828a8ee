// The three repairs of --lenient. They mend a command's words before the parser reads them.
import type { Table } from '../world/table.js';
import type { Command } from './language.js';
import { INTEGER } from './parameters.js';

const PLACE_DEFAULTS = ['0', '0', 'NORTH'];

/** Gives the mended words and, for the trace, what was done to them. */
export function repair({ word, parameters }: Command, given: string[], { width, height }: Table) {
  const repairs = new Set<string>();

  const required = parameters.filter(({ optional }) => !optional).length;
  const words = given.slice(
    0,
    Math.max(required, given.findLastIndex((each) => !INTEGER.test(each)) + 1),
  );
  if (words.length < given.length) repairs.add('extra numbers dropped');
  if (word !== 'PLACE') return { words, repairs: [...repairs] };

  if (words.length < required) repairs.add('missing values filled in');
  words.push(...PLACE_DEFAULTS.slice(words.length));

  for (const [i, side] of [width, height].entries()) {
    const value = Number(INTEGER.exec(words[i] ?? '')?.[0] ?? 0);
    if (value >= 0 && value < side) continue;
    words[i] = String(value < 0 ? 0 : side - 1);
    repairs.add('moved onto the table');
  }
  return { words, repairs: [...repairs] };
}

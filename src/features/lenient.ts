// The three repairs of --lenient. They fix a command's words before the parser reads them.
import { requiredParameters, type Syntax } from '../core/commands.js';
import { INTEGER } from '../core/parameters.js';
import { syntaxOf, type Grammar, type WordParser } from '../core/parser.js';
import type { Table } from '../core/table.js';

const PLACE_DEFAULTS = ['0', '0', 'NORTH'];

export function withRepairs(parse: WordParser, grammar: Grammar, table: Table): WordParser {
  return (words) => {
    const [first = '', ...given] = words;
    const syntax = syntaxOf(first, grammar);
    if (!syntax || given.includes('')) return parse(words);

    const { values, repairs } = repair(syntax, given, table);
    const parsed = parse([first, ...values]);
    if (repairs.size === 0) return parsed;
    // If it is still a mistake, the reason should be about the words as they were written.
    if (parsed.kind === 'mistake') return parse(words);
    return { ...parsed, repairs: [...repairs] };
  };
}

/** Returns a command's values after any repairs, and a description of each repair. */
function repair(syntax: Syntax, given: string[], { width, height }: Table) {
  const repairs = new Set<string>();

  const required = requiredParameters(syntax).length;
  const lastWord = given.findLastIndex((each) => !INTEGER.test(each));
  const values = given.slice(0, Math.max(required, lastWord + 1));
  if (values.length < given.length) repairs.add('extra numbers dropped');
  if (syntax.word !== 'PLACE') return { values, repairs };

  if (values.length < required) repairs.add('missing values filled in');
  values.push(...PLACE_DEFAULTS.slice(values.length));

  for (const [i, side] of [width, height].entries()) {
    const value = Number(INTEGER.exec(values[i] ?? '')?.[0] ?? 0);
    if (value >= 0 && value < side) continue;
    values[i] = String(value < 0 ? 0 : side - 1);
    repairs.add('moved onto the table');
  }
  return { values, repairs };
}

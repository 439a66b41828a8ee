import { requiredParameters, type Syntax } from '../../core/commands.js';
import { syntaxOf } from '../../core/parser.js';
import { wrapped } from '../../view/text.js';
import type { AnyRobot } from '../../world.js';

const MAX_LISTED = 30;

export interface Completions {
  /** The half-typed word. */
  readonly word: string;
  readonly matches: string[];
}

/** What the last word of a half-typed line could become. */
export function completions(
  text: string,
  commands: readonly Syntax[],
  robots: AnyRobot[],
): Completions {
  const words = text
    .slice(text.lastIndexOf(';') + 1)
    .trimStart()
    .split(/[\s,]+/);
  const word = words.pop() ?? '';
  const fits = (choice: string) => choice.toUpperCase().startsWith(word.toUpperCase());
  if (words.length === 0) return { word, matches: commands.map(opening).filter(fits) };

  const syntax = syntaxOf(words[0] ?? '', { commands });
  const parameter = Object.values(syntax?.parameters ?? {})[words.length - 1];
  const choices = [...(parameter?.keywords ?? []), ...robots.flatMap(({ name }) => name ?? [])];
  return { word, matches: choices.filter((choice) => fits(choice) && parameter?.read(choice)) };
}

/** A command's word, and a space if more must follow. */
function opening(syntax: Syntax): string {
  return requiredParameters(syntax).length > 0 ? `${syntax.word} ` : syntax.word;
}

/** The longest start that all the matches share, in any case. */
export function sharedStart([first = '', ...others]: string[]): string {
  let start = first;
  for (const other of others) {
    while (!other.toUpperCase().startsWith(start.toUpperCase())) start = start.slice(0, -1);
  }
  return start;
}

/** The matches in lines that break between words. */
export function listed(matches: string[], columns: number): string {
  const words = matches.slice(0, MAX_LISTED).map((match) => match.trim());
  if (matches.length > MAX_LISTED) words.push('...');
  return `${wrapped(words, columns, '  ')}\n`;
}

import type { Command, State } from '../../language/language.js';

export interface Completions {
  /** The half-typed word. */
  readonly word: string;
  readonly matches: string[];
}

/** What the last word of a half-typed line could become. */
export function completions(text: string, commands: readonly Command[], state: State): Completions {
  const words = text
    .slice(text.lastIndexOf(';') + 1)
    .trimStart()
    .split(/[\s,]+/);
  const word = words.pop() ?? '';
  const command = commands.find((each) => each.word === words[0]?.toUpperCase());
  const choices =
    words.length === 0
      ? commands.map(opening)
      : command?.parameters[words.length - 1]?.choices?.(state);
  const matches = choices?.filter((choice) => choice.toUpperCase().startsWith(word.toUpperCase()));
  return { word, matches: matches ?? [] };
}

/** A command's word, and a space if more must follow. */
function opening({ word, parameters }: Command): string {
  return parameters.some(({ optional }) => !optional) ? `${word} ` : word;
}

/** The longest start that all the matches share, in any case. */
export function sharedStart([first = '', ...others]: string[]): string {
  let start = first;
  for (const other of others) {
    while (!other.toUpperCase().startsWith(start.toUpperCase())) start = start.slice(0, -1);
  }
  return start;
}

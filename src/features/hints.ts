// Guesses what a refused command was meant to be, and says so in place of the parser's reason.
import { closest, distance } from 'fastest-levenshtein';
import { mistake, type Syntax } from '../core/command.js';
import { DIRECTIONS } from '../core/direction.js';
import { FACING } from '../core/parameters.js';
import { syntaxOf, type Grammar, type WordParser } from '../core/parser.js';

/** Two edits cover a pair of swapped letters. */
const MAX_EDITS = 2;

type Hint = (words: readonly string[], grammar: Grammar, reason: string) => string | undefined;

export function withHints(parse: WordParser, grammar: Grammar, hint?: Hint): WordParser {
  return (words) => {
    const parsed = parse(words);
    if (parsed.kind !== 'mistake') return parsed;
    // Decoders leave this character in place of bytes that they cannot read.
    if (words.join().includes('\ufffd')) return mistake('not UTF-8 text; save the file as UTF-8');

    const [first = '', ...given] = words;
    const syntax = syntaxOf(first, grammar);
    const guess = syntax ? wrongValue(syntax, given, grammar) : unknownCommand(first, grammar);
    return mistake(hint?.(words, grammar, parsed.reason) ?? guess ?? parsed.reason);
  };
}

function unknownCommand(word: string, { commands }: Grammar): string | undefined {
  if (word === '') return 'a command cannot start with a comma';
  const typed = word.toUpperCase();
  const known = commands.map((command) => command.word);
  if (known.includes(typed)) return `commands count in capitals only; write ${typed}`;
  if (typed === 'UNDO') return 'UNDO works only at the prompt';
  const meant = nearest(typed, known);
  return meant && `unknown command; did you mean ${meant}?`;
}

function wrongValue({ parameters }: Syntax, given: string[], { caseSensitive }: Grammar) {
  if (given.includes('')) return undefined;
  const at = given.findIndex((word, i) => parameters[i]?.read(word, caseSensitive) === undefined);
  if (parameters[at] !== FACING) return undefined;
  const meant = nearest(given[at]?.toUpperCase() ?? '', DIRECTIONS);
  return meant && `unknown direction; did you mean ${meant}?`;
}

/** The known word that `typed` abbreviates or misspells, if there is one. */
function nearest(typed: string, known: readonly string[]): string | undefined {
  const word = closest(typed, known);
  const isTypo = distance(typed, word) <= Math.min(MAX_EDITS, typed.length - 1);
  return known.find((each) => each.startsWith(typed)) ?? (isTypo ? word : undefined);
}

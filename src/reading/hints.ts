// Guesses what a refused command was meant to be, and says so in place of the parser's reason.
import { closest, distance } from 'fastest-levenshtein';
import type { Syntax } from '../core/commands.js';
import { DIRECTIONS } from '../core/direction.js';
import { mistake } from '../core/outcome.js';
import { FACING, INTEGER } from '../core/parameters.js';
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
    const guess = syntax
      ? misuse(syntax, given, grammar, parsed.reason)
      : unknownCommand(first, given, grammar);
    return mistake(hint?.(words, grammar, parsed.reason) ?? guess ?? parsed.reason);
  };
}

function unknownCommand(word: string, given: string[], { commands }: Grammar): string | undefined {
  if (word === '') return 'a command cannot start with a comma';
  const typed = word.toUpperCase();
  if (syntaxOf(word, { commands })) return `commands count in capitals only; write ${typed}`;
  if (typed === 'UNDO') return 'UNDO works only at the prompt';

  const second = given.length === 1 ? syntaxOf(given[0] ?? '', { commands }) : undefined;
  const isTurn = /^(TURN|ROTATE|GO) (LEFT|RIGHT)$/.test(`${typed} ${second?.word ?? ''}`);
  if (second && isTurn) return `unknown command; did you mean ${second.word}?`;
  if (second && Object.values(second.parameters)[0]?.optional && firstRefused(second, [word]) < 0) {
    return `the name comes after the command; write ${second.word} ${word}`;
  }

  // A command is suggested only if the other words could be its values, so prose gets no hint.
  const suited = commands.flatMap((each) => (firstRefused(each, given) < 0 ? each.word : []));
  const meant = nearest(typed, suited);
  return meant && `unknown command; did you mean ${meant}?`;
}

function misuse(syntax: Syntax, given: string[], grammar: Grammar, reason: string) {
  if (given.includes('')) return undefined;
  const { word } = syntax;
  const parameters = Object.values(syntax.parameters);
  const takesName = parameters.some(({ optional }) => optional);
  if (takesName && given.some((each) => syntaxOf(each, grammar))) {
    return `${reason}, or put ; between commands`;
  }
  if (parameters[0]?.optional && INTEGER.test(given[0] ?? '')) {
    return `${word} takes no number; to repeat it, write ${word}; ${word}`;
  }
  const at = firstRefused(syntax, given, grammar.caseSensitive);
  const lacksFacing = at < 0 && parameters.includes(FACING);
  if (lacksFacing) return `${reason}, with F one of ${DIRECTIONS.join(', ')}`;
  if (parameters[at] !== FACING) return undefined;
  const meant = nearest(given[at]?.toUpperCase() ?? '', DIRECTIONS);
  return meant && `unknown direction; did you mean ${meant}?`;
}

/** The index of the first word that is no value of the command, or -1. */
function firstRefused(syntax: Syntax, given: string[], caseSensitive?: boolean): number {
  const parameters = Object.values(syntax.parameters);
  return given.findIndex((word, i) => parameters[i]?.read(word, caseSensitive) === undefined);
}

/** The known word that `typed` abbreviates or misspells, if there is one. */
function nearest(typed: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const word = closest(typed, known);
  const isTypo = distance(typed, word) <= Math.min(MAX_EDITS, typed.length - 1);
  return known.find((each) => each.startsWith(typed)) ?? (isTypo ? word : undefined);
}

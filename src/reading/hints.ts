// Guesses what a refused command was meant to be, and says so in place of the parser's reason.
import type { Syntax } from '../core/commands.js';
import { DIRECTIONS } from '../core/direction.js';
import { usage } from '../core/help.js';
import { mistake } from '../core/outcome.js';
import { FACING, INTEGER, type Parameter } from '../core/parameters.js';
import { syntaxOf, type Grammar, type WordParser } from '../core/parser.js';
import { excerpt } from '../view/text.js';
import { nearest } from './typos.js';

const WITH_DIRECTIONS = `with F one of ${DIRECTIONS.join(', ')}`;

type Hint = (words: readonly string[], grammar: Grammar, reason: string) => string | undefined;

export function withHints(parse: WordParser, grammar: Grammar, hint?: Hint): WordParser {
  return (words) => {
    const parsed = parse(words);
    if (parsed.kind !== 'mistake') return parsed;
    // Decoders leave this character in place of bytes that they cannot read.
    if (words.join().includes('\ufffd')) return mistake('not UTF-8 text; save the file as UTF-8');

    const [first = '', ...given] = words;
    const syntax = syntaxOf(first, grammar);
    const reason = (syntax && tooManyWords(syntax, given, grammar)) ?? parsed.reason;
    const guess = syntax
      ? misuse(syntax, given, grammar, reason)
      : unknownCommand(first, given, grammar);
    return mistake(hint?.(words, grammar, reason) ?? guess ?? reason);
  };
}

/** `PLACE 0,0,NORTH MVOE`. The core names no word, for it cannot make one safe to print. */
function tooManyWords(syntax: Syntax, given: string[], { caseSensitive }: Grammar) {
  const at = firstRefused(syntax, given, caseSensitive);
  if (given.includes('') || at < Object.keys(syntax.parameters).length) return undefined;
  return `too many words, starting at "${excerpt(given[at] ?? '')}"; write ${usage(syntax)}`;
}

function unknownCommand(word: string, given: string[], { commands }: Grammar): string | undefined {
  // `,MOVE`
  if (word === '') return 'a command cannot start with a comma';
  const typed = word.toUpperCase();
  // `move`, with --case-sensitive
  if (syntaxOf(word, { commands })) return `commands count in capitals only; write ${typed}`;
  // `UNDO`, in a file
  if (typed === 'UNDO') return 'UNDO works only at the prompt';

  const second = given.length === 1 ? syntaxOf(given[0] ?? '', { commands }) : undefined;
  const isTurn = /^(TURN|ROTATE|GO) (LEFT|RIGHT)$/.test(`${typed} ${second?.word ?? ''}`);
  // `TURN LEFT`
  if (second && isTurn) return `unknown command; did you mean ${second.word}?`;
  // `Ada MOVE`, with -e
  if (second && Object.values(second.parameters)[0]?.optional && firstRefused(second, [word]) < 0) {
    return `the name comes after the command; write ${second.word} ${word}`;
  }

  // `PLCAE 1,2,EAST`, but not the prose `Mode of travel`: the other words must suit the command.
  const suited = commands.flatMap((each) => (firstRefused(each, given) < 0 ? each.word : []));
  const meant = nearest(typed, suited);
  return meant && `unknown command; did you mean ${meant}?`;
}

function misuse(syntax: Syntax, given: string[], grammar: Grammar, reason: string) {
  // `PLACE 1,,2,EAST`, for which the parser's reason is right
  if (given.includes('')) return undefined;
  const { word } = syntax;
  const parameters = Object.values(syntax.parameters);
  const at = firstRefused(syntax, given, grammar.caseSensitive);
  const isDisplaced = at >= 0 && belongsLater(given.slice(at), parameters.slice(at + 1));
  // `PLACE 6,EAST`
  if (isDisplaced && parameters[at] !== FACING) return `a value is missing; write ${usage(syntax)}`;

  const takesName = parameters.some(({ optional }) => optional);
  // `MOVE REPORT`, with -e
  if (takesName && given.some((each) => syntaxOf(each, grammar))) {
    return `${reason}, or put ; between commands`;
  }
  // `MOVE 3`, with -e
  if (parameters[0]?.optional && INTEGER.test(given[0] ?? '')) {
    return `${word} takes no number; to repeat it, write ${word}; ${word}`;
  }
  // `PLACE 1,2`
  if (at < 0 && parameters.includes(FACING)) return `${reason}, ${WITH_DIRECTIONS}`;
  // `PLACE 1.5,2,EAST`, for which the parser's reason is right
  if (parameters[at] !== FACING) return undefined;

  const meant = nearest(given[at]?.toUpperCase() ?? '', DIRECTIONS);
  // `PLACE 1,2,SUOTH`
  if (meant) return `unknown direction; did you mean ${meant}?`;
  // `PLACE 1,2,3`, for which the parser lists the directions
  if (!isDisplaced) return undefined;
  // `PLACE 1,2 Ada`, with -e
  return `the direction is missing or unknown; write ${usage(syntax)}, ${WITH_DIRECTIONS}`;
}

/** Whether a refused word has only taken the place of a missing value, as in `PLACE 6,EAST`. */
function belongsLater([word = '', ...rest]: string[], later: Parameter[]): boolean {
  if (rest.length === 0) {
    // A last word that holds a digit is more likely a bad number, unless it is a name such as R2.
    return later.some(({ optional, read }) => (optional ? read(word) : !/\d/.test(word)));
  }
  const isDirection = later.includes(FACING) && FACING.read(word) !== undefined;
  return isDirection && !rest.some((each) => INTEGER.test(each));
}

/** The index of the first word that is no value of the command, or -1. */
function firstRefused(syntax: Syntax, given: string[], caseSensitive?: boolean): number {
  const parameters = Object.values(syntax.parameters);
  return given.findIndex((word, i) => parameters[i]?.read(word, caseSensitive) === undefined);
}

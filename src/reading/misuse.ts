// Says what is wrong when a known command is given the wrong words.
import { requiredParameters, type Syntax } from '../core/commands.js';
import { DIRECTIONS } from '../core/direction.js';
import { usage } from '../core/help.js';
import { FACING, INTEGER, type Parameter } from '../core/parameters.js';
import { syntaxOf, type Grammar } from '../core/parser.js';
import { excerpt } from '../view/text.js';
import { nearest } from './typos.js';

/** In characters. The warning has quoted the whole command already. */
const MAX_QUOTED = 20;

const WITH_DIRECTIONS = `with F one of ${DIRECTIONS.join(', ')}`;

/**
 * Returns the reason to show when `given` are not valid values for a command. `reason` is the
 * parser's.
 */
export function misuse(syntax: Syntax, given: string[], grammar: Grammar, reason: string): string {
  const parameters = Object.values(syntax.parameters);
  const at = firstRefused(syntax, given, grammar.caseSensitive);
  // `PLACE 1,2`
  if (at < 0) return parameters.includes(FACING) ? `${reason}, ${WITH_DIRECTIONS}` : reason;

  const refused = given[at] ?? '';
  // The core's reasons quote no word, because the core cannot make one safe to print.
  const quoted = (fault: string) => `cannot use "${excerpt(refused, MAX_QUOTED)}": ${fault}`;
  const isDisplaced = belongsLater(given.slice(at), parameters.slice(at + 1));
  if (parameters[at] === FACING) {
    const meant = nearest(refused.toUpperCase(), DIRECTIONS);
    // `PLACE 1,2,SUOTH`
    if (meant) return `unknown direction; did you mean ${meant}?`;
    // `PLACE 1,1,1,EAST`, `PLACE 1,1 facing EAST`
    if (directionFollows(given.slice(at + 1))) {
      return quoted(`the direction comes straight after Y; write ${usage(syntax)}`);
    }
    // `PLACE 1,2,3`, for which the parser lists the directions
    if (!isDisplaced) return quoted(reason);
    // `PLACE 1,2 Ada`, with -e
    return quoted(
      `the direction is missing or unknown; write ${usage(syntax)}, ${WITH_DIRECTIONS}`,
    );
  }
  // `PLACE 6,EAST`
  if (isDisplaced) return `a value is missing; write ${usage(syntax)}`;

  const isMoveAndOneWord = syntax.word === 'MOVE' && given.length === 1;
  // `MOVE 3`, `LEFT 90`
  if (INTEGER.test(refused) && !needsValues(syntax)) {
    const fix = isMoveAndOneWord ? 'to repeat it, write MOVE; MOVE' : `write ${usage(syntax)}`;
    return quoted(`${syntax.word} takes no number; ${fix}`);
  }
  const takesName = parameters.at(-1)?.optional;
  // `MOVE BACK`
  if (isMoveAndOneWord && !takesName) return quoted('MOVE alone goes forward; LEFT and RIGHT turn');
  const hasItsValues = at >= requiredParameters(syntax).length;
  // `MOVE REPORT`, with -e
  if (takesName && hasItsValues && syntaxOf(refused, grammar)) {
    return quoted(`${reason}, or put ; between commands`);
  }
  // `PLACE (0,0,NORTH)`, `PLACE 0,0,NORTH MVOE`
  return quoted(reason);
}

export function needsValues(syntax: Syntax): boolean {
  return requiredParameters(syntax).length > 0;
}

/** Whether the next word, after any numbers, is a direction. */
function directionFollows(words: string[]): boolean {
  return FACING.read(words.find((word) => !INTEGER.test(word)) ?? '') !== undefined;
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

/** Returns the index of the first word that is not a valid value for the command, or -1. */
export function firstRefused(syntax: Syntax, given: string[], caseSensitive?: boolean): number {
  const parameters = Object.values(syntax.parameters);
  return given.findIndex((word, i) => parameters[i]?.read(word, caseSensitive) === undefined);
}

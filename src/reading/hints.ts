// Guesses what a refused command was meant to be, and says so in place of the parser's reason.
import type { Syntax } from '../core/commands.js';
import { usage } from '../core/help.js';
import { mistake } from '../core/outcome.js';
import { FACING, type Parameter } from '../core/parameters.js';
import { syntaxOf, type Grammar, type WordParser } from '../core/parser.js';
import { firstRefused, misuse, needsValues } from './misuse.js';
import { nearest } from './typos.js';

/** A digit, a bracket or a colon */
const SIGN = String.raw`[\d\p{Ps}\p{Pe}<>:]`;
/** A word, and the signs that touch it on each side */
const AMONG_SIGNS = new RegExp(`^(${SIGN}*)([a-z]+)(${SIGN}|$)`, 'iu');

/** The `REPORT` of `\nREPORT` or `\n REPORT` */
const AFTER_BACKSLASH_N = /(?<=\\n ?)[A-Za-z]+/g;

type Hint = (words: readonly string[], grammar: Grammar, reason: string) => string | undefined;

/** Wraps a parser so that its mistakes get better reasons. `hint` may replace a reason again. */
export function withHints(parse: WordParser, grammar: Grammar, hint?: Hint): WordParser {
  return (words) => {
    const parsed = parse(words);
    if (parsed.kind !== 'mistake') return parsed;
    const fault = faultInText(words.join(' '), grammar);
    if (fault) return mistake(fault);

    const reason = explain(words, grammar, parsed.reason);
    return mistake(hint?.(words, grammar, reason) ?? reason);
  };
}

/** Names a fault in how the text was saved or sent, for which no command is to blame. */
function faultInText(text: string, { commands }: Grammar): string | undefined {
  // Decoders leave this character in place of bytes that they cannot read.
  if (text.includes('\ufffd')) return 'not UTF-8 text; save the file as UTF-8';
  if (text.includes('\0')) return 'it contains a NUL, as UTF-16 does; save the whole file as UTF-8';
  // `MOVE\nREPORT`, as bash's `echo` leaves it, but not the path `C:\new`
  const joinsLines = text.match(AFTER_BACKSLASH_N)?.some((word) => syntaxOf(word, { commands }));
  return joinsLines ? '\\n is not read as a line break; put ; between commands' : undefined;
}

/** Returns the most specific explanation of a refused command, or else the parser's `reason`. */
function explain(words: readonly string[], grammar: Grammar, reason: string): string {
  const [first = '', ...given] = words;
  // `,MOVE`
  if (first === '') return 'a command cannot start with a comma';
  // `PLACE(0,0,NORTH)`, `PLACE1,1,EAST`
  const touched = touchedCommand(first, given, grammar);
  if (touched) return touched;
  // `east`, `go north`, `MOVE north`
  if (isDirectionAsCommand(words, grammar)) {
    return 'a direction is not a command; LEFT and RIGHT turn the robot, and MOVE takes it forward';
  }
  const syntax = syntaxOf(first, grammar);
  if (!syntax) return unknownCommand(first, given, grammar) ?? reason;
  // `PLACE 1,,2,EAST`, for which the parser's reason is right
  if (given.includes('')) return reason;
  return misuse(syntax, given, grammar, reason);
}

/** Returns a hint if a digit, bracket or colon is attached to a command word, as in `MOVE2`. */
function touchedCommand(first: string, given: string[], { commands }: Grammar): string | undefined {
  const [, before = '', word = '', after = ''] = AMONG_SIGNS.exec(first) ?? [];
  const sign = after || before.at(-1);
  const syntax = syntaxOf(word, { commands });
  if (!sign || !syntax || isProse(given, syntax)) return undefined;
  return `"${sign}" is attached to the command; write ${usage(syntax)}`;
}

/** Whether more words follow a command than it could take, as in `Report: the robot fell`. */
function isProse(given: string[], { parameters }: Syntax): boolean {
  const takingWords = Object.values(parameters).filter((parameter) => !takesNumber(parameter));
  return given.filter((word) => /^\p{L}{2}/u.test(word)).length > takingWords.length;
}

/** Whether a parameter accepts a number. It does not declare its type, so this tries one. */
const takesNumber = ({ read }: Parameter) => read('0') !== undefined;

/**
 * Whether the words are a direction, alone or after one word. `PLACE NORTH` only lacks its values.
 */
function isDirectionAsCommand(words: readonly string[], { commands }: Grammar): boolean {
  const syntax = syntaxOf(words[0] ?? '', { commands });
  const endsInDirection = FACING.read(words.at(-1) ?? '') !== undefined;
  return endsInDirection && words.length <= 2 && !(syntax && needsValues(syntax));
}

/**
 * Returns a hint for a first word that is not a command, or undefined if nothing likely was meant.
 */
function unknownCommand(word: string, given: string[], { commands }: Grammar): string | undefined {
  const typed = word.toUpperCase();
  const inCapitals = syntaxOf(word, { commands });
  // `move`, with --case-sensitive
  if (inCapitals && !isProse(given, inCapitals))
    return `commands must be in capitals; write ${typed}`;
  // `UNDO`, in a file
  if (typed === 'UNDO' && given.length === 0) return 'UNDO works only at the prompt';

  const second = given.length === 1 ? syntaxOf(given[0] ?? '', { commands }) : undefined;
  const isTurn = /^(TURN|ROTATE|GO) (LEFT|RIGHT)$/.test(`${typed} ${second?.word ?? ''}`);
  // `TURN LEFT`
  if (second && isTurn) return `unknown command; did you mean ${second.word}?`;
  // `Ada MOVE`, with -e
  if (second && !needsValues(second) && firstRefused(second, [word]) < 0) {
    return `unknown command; if ${word} is a robot's name, write ${second.word} ${word}`;
  }

  // `PLCAE 1,2,EAST`, but not the prose `Mode of travel`: the other words must suit the command.
  const suited = commands.flatMap((each) => (firstRefused(each, given) < 0 ? each.word : []));
  const meant = nearest(typed, suited);
  return meant && `unknown command; did you mean ${meant}?`;
}

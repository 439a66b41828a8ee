// Whether a word can become a new extended command, and the files that the command goes in.
import { existsSync, readFileSync } from 'node:fs';
import { COMMANDS } from '../src/features/extended/commands.js';
import { NAME } from '../src/features/extended/names.js';

export const LIST = 'src/features/extended/commands.ts';
export const HINT = 'src/features/extended/hint.ts';

export const testPathOf = (word: string) => `test/features/extended/${word.toLowerCase()}.test.ts`;

export function faultOf(given: string): string | undefined {
  if (!/^[a-z]{2,32}$/i.test(given))
    return 'give one word of 2 to 32 letters, A to Z, such as JUMP';

  const word = given.toUpperCase();
  const isCommand = COMMANDS.some((command) => command.word === word);
  const isReserved = !NAME.read(word);
  const isDeclared = new RegExp(`(const |[{,] )${word}(,| [=}])`).test(readFileSync(LIST, 'utf8'));
  const isTaken = isCommand || isReserved || isDeclared || existsSync(testPathOf(word));
  return isTaken ? `${word} is taken` : undefined;
}

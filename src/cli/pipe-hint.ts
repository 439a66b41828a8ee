// Arguments are files, but a newcomer may write commands there: `toy-robot PLACE 0,0,NORTH`.
import { existsSync } from 'node:fs';
import type { Syntax } from '../core/commands.js';
import { syntaxOf } from '../core/parser.js';

export const PIPE_HINT =
  'arguments name files; to run commands, pipe them in: echo "PLACE 0,0,NORTH; REPORT" | toy-robot';

/** True of `PLACE` and `move; report` if there is no such file, but never of `move.txt`. */
export function looksLikeCommand(path: string, commands: readonly Syntax[]): boolean {
  const [firstWord = ''] = path.split(/[\s,;]/, 1);
  return syntaxOf(firstWord, { commands }) !== undefined && !existsSync(path);
}

import { fullMap, occupancyMap, robotMap } from '../../../view/extended/maps.js';
import type { Board, Name } from '../../../world/extended/board.js';
import { printed, type Command } from '../../language.js';
import { asKeyword, type Parameter } from '../../parameters.js';
import { NAME } from '../names.js';
import { withRobot } from '../rules.js';

const SUBJECT: Parameter<Name | 'BOARD' | undefined> = {
  ...NAME,
  label: 'NAME|BOARD',
  choices: (board) => ['BOARD', ...(NAME.choices?.(board) ?? [])],
  read: (word, dialect) =>
    asKeyword(word, dialect) === 'BOARD' ? 'BOARD' : NAME.read(word, dialect),
};

export const MAP: Command<Board, [Name | 'BOARD' | undefined]> = {
  word: 'MAP',
  parameters: [SUBJECT],
  help: 'Draw everything, what one robot knows, or the taken squares',
  effect(board, [subject]) {
    if (!subject) return printed(fullMap(board).join('\n'));
    if (subject === 'BOARD') return printed(occupancyMap(board).join('\n'));
    return withRobot(board, subject, (robot) => printed(robotMap(board, robot).join('\n'), robot));
  },
};

import { addObstacle, type Board } from '../../../world/extended/board.js';
import { done, type Command } from '../../language.js';
import { X, Y } from '../../parameters.js';
import { overcrowded, unusable } from '../rules.js';

export const OBSTACLE: Command<Board, [number, number]> = {
  word: 'OBSTACLE',
  parameters: [X, Y],
  help: 'Put an obstacle at X,Y',
  effect: (board, [x, y]) =>
    unusable(board, { x, y }) ?? overcrowded(board) ?? done(addObstacle(board, { x, y })),
};

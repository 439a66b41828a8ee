import { removeRobot } from '../../../world/extended/board.js';
import { done } from '../../language.js';
import { robotCommand } from '../rules.js';

export const REMOVE = robotCommand({
  word: 'REMOVE',
  help: 'Take the robot off; its blocks stay, as obstacles',
  effect: (board, robot) => done(removeRobot(board, robot)),
});

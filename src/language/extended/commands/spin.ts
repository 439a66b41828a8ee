import { right } from '../../../world/robot.js';
import { goTo, robotCommand } from '../rules.js';

export const SPIN = robotCommand({
  word: 'SPIN',
  help: 'Make a half turn',
  effect: (board, robot) => goTo(board, robot, right(right(robot))),
});

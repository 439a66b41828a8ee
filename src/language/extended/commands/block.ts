import { addBlock } from '../../../world/extended/board.js';
import { forward } from '../../../world/robot.js';
import { done } from '../../language.js';
import { collision, overcrowded, robotCommand } from '../rules.js';

export const BLOCK = robotCommand({
  word: 'BLOCK',
  help: 'Drop a block on the square ahead',
  effect(board, robot) {
    const ahead = forward(robot);
    const refusal = collision(board, robot, ahead) ?? overcrowded(board);
    return refusal ?? done(addBlock(board, ahead, robot), robot);
  },
});

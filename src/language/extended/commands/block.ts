import { addBlock } from '../../../world/extended/board.js';
import { forward } from '../../../world/robot.js';
import { contains } from '../../../world/table.js';
import { edge } from '../../classic.js';
import { done } from '../../language.js';
import { collision, overcrowded, robotCommand } from '../rules.js';

export const BLOCK = robotCommand({
  word: 'BLOCK',
  help: 'Drop a block on the square ahead',
  effect(board, robot) {
    const ahead = forward(robot);
    if (!contains(board.table, ahead)) return edge(robot);
    const refusal = collision(board, robot, ahead) ?? overcrowded(board);
    return refusal ?? done(addBlock(board, ahead, robot), robot);
  },
});

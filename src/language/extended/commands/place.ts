import type { Direction } from '../../../world/direction.js';
import { addRobot, newRobot, unusedName } from '../../../world/extended/board.js';
import type { Board, Name } from '../../../world/extended/board.js';
import * as classic from '../../classic.js';
import { done, type Command } from '../../language.js';
import { NAME } from '../names.js';
import { goTo, overcrowded, unusable } from '../rules.js';

export const PLACE: Command<Board, [number, number, Direction, Name | undefined]> = {
  word: 'PLACE',
  parameters: [...classic.PLACE.parameters, NAME],
  help: 'Put a robot at X,Y facing NORTH, EAST, SOUTH or WEST',
  effect(board, [x, y, facing, name]) {
    const pose = { x, y, facing };
    const known = name && board.robots.get(name.key);
    if (known) return unusable(board, pose, known) ?? goTo(board, known, pose);

    const robot = newRobot(name ?? unusedName(board), pose);
    return unusable(board, pose) ?? overcrowded(board) ?? done(addRobot(board, robot), robot);
  },
};

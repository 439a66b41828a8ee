import * as classic from '../../classic.js';
import type { Command } from '../../language.js';
import { goTo, robotCommand } from '../rules.js';

/** The classic command decides where the robot goes, as if it were alone on the table. */
function steering(command: Command<classic.Classic>) {
  return robotCommand({
    ...command,
    effect(board, robot, language) {
      const outcome = command.effect({ table: board.table, robot }, [], language);
      return outcome.kind === 'done' ? goTo(board, robot, outcome.robot ?? robot) : outcome;
    },
  });
}

export const MOVE = steering(classic.MOVE);
export const LEFT = steering(classic.LEFT);
export const RIGHT = steering(classic.RIGHT);

// The extended table: the classic language with several robots, and things in their way.
import { emptyBoard, robotsOn, thingAt, type Board } from '../../world/extended/board.js';
import type { Table } from '../../world/table.js';
import { EXIT, HELP, QUIT } from '../classic.js';
import type { Command, Dialect, Language } from '../language.js';
import { ATTACK } from './commands/attack.js';
import { BLOCK } from './commands/block.js';
import { MAP } from './commands/map.js';
import { OBSTACLE } from './commands/obstacle.js';
import { PLACE } from './commands/place.js';
import { REMOVE } from './commands/remove.js';
import { REPORT } from './commands/report.js';
import { SPIN } from './commands/spin.js';
import { LEFT, MOVE, RIGHT } from './commands/steering.js';

export const EXTENDED_COMMANDS: Command<Board>[] = [
  PLACE,
  MOVE,
  LEFT,
  RIGHT,
  REPORT,
  SPIN,
  BLOCK,
  REMOVE,
  OBSTACLE,
  ATTACK,
  MAP,
  HELP,
  EXIT,
  QUIT,
];

export function extended(table: Table, dialect: Dialect = {}): Language<Board> {
  return {
    commands: EXTENDED_COMMANDS,
    dialect,
    start: emptyBoard(table),
    thingAt,
    robots: robotsOn,
  };
}

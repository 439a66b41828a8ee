// The extended table: the classic rules with several robots, and things in their way.
import type { Table } from '../../core/table.js';
import type { World } from '../../world.js';
import { emptyBoard, robotsOn, thingAt, type Board } from './board.js';
import { COMMANDS } from './commands.js';

export { COMMANDS };

export function extended({ width, height }: Table): World<Board> {
  return { commands: COMMANDS, start: emptyBoard({ width, height }), robots: robotsOn, thingAt };
}

// The extended table: the classic rules with several robots, and things in their way.
import { mistake } from '../../core/outcome.js';
import type { Table } from '../../core/table.js';
import type { World } from '../../world.js';
import { emptyBoard, robotsOn, thingAt, type Board } from './board.js';
import { COMMANDS, DEFINITIONS } from './commands.js';

export { COMMANDS };

export function extended({ width, height }: Table): World<Board> {
  const effects = new Map(DEFINITIONS.map(({ word, effect }) => [word, effect]));
  return {
    commands: COMMANDS,
    start: emptyBoard({ width, height }),
    apply: (board, command) =>
      effects.get(command.word)?.(board, command) ?? mistake('unknown command'),
    robots: robotsOn,
    thingAt,
  };
}

// The extended table: the classic rules with several robots, and things in their way.
import type { Table } from '../../core/table.js';
import type { World } from '../../world.js';
import { emptyBoard, robotsOn, thingAt, type Board } from './board.js';
import { COMMANDS, DEFINITIONS } from './commands.js';
import type { Definition } from './rules.js';

export { COMMANDS };

export function extended({ width, height }: Table): World<Board> {
  const byWord = new Map(DEFINITIONS.map((definition) => [definition.word, definition]));
  return {
    commands: COMMANDS,
    start: emptyBoard({ width, height }),
    // The parser accepts only the words in COMMANDS, so every command has a definition.
    apply: (board, command) => (byWord.get(command.word) as Definition).effect(board, command),
    robots: robotsOn,
    thingAt,
  };
}

import type { Step } from '../../language/interpreter.js';
import type { Language, State } from '../../language/language.js';
import { drawGrid, gridSizeFor, symbolOf } from '../../view/grid.js';
import { whereabouts } from '../../view/whereabouts.js';
import { position } from '../../world/robot.js';
import type { Square } from '../../world/table.js';
import { coloured } from '../colour.js';
import type { Watcher } from '../run.js';
import { screenSize } from '../screen.js';

/** The column labels, the note on a window, the position, the prompt and the last command. */
const OTHER_ROWS = 5;

/** Follows a run, and draws its table to fit the terminal. */
export class Scene implements Watcher {
  state: State;
  #lastCommanded?: string;

  constructor(private readonly language: Language) {
    this.state = language.start;
  }

  see({ state, outcome }: Step): void {
    this.state = state;
    if ('robot' in outcome && outcome.robot) this.#lastCommanded = outcome.robot.name;
  }

  draw(): string {
    const { language, state } = this;
    const robots = language.robots(state);
    const robot = robots.find(({ name }) => name === this.#lastCommanded) ?? robots[0];

    const { columns, rows } = screenSize();
    // A table that must be cut anyway leaves half the screen for commands and answers.
    const height = state.table.height <= rows - OTHER_ROWS ? state.table.height : (rows - 2) >> 1;
    const size = gridSizeFor(state.table, columns - 1, height);

    const symbolAt = (square: Square) => symbolOf(language.thingAt(state, square));
    const grid = drawGrid(state.table, symbolAt, size, robot).join('\n');
    const caption = !robot
      ? 'No robot yet'
      : robot.name
        ? whereabouts(robot)
        : `Position: ${position(robot)}`;
    return `${coloured(grid, process.stderr)}\n${caption}\n`;
  }
}

import type { Session, Watcher } from '../../cli/run.js';
import { coloured, screenSize } from '../../cli/screen.js';
import type { Step } from '../../core/interpreter.js';
import { formatPosition } from '../../core/robot.js';
import type { Square } from '../../core/table.js';
import { drawGrid, gridSizeFor, symbolOf } from '../../view/grid.js';
import { formatReport, type AnyRobot } from '../../world.js';
import { withLegend } from './legend.js';

/** Rows besides the squares: column labels, a window's note, position, prompt and last command. */
const OTHER_ROWS = 5;

/** Follows a run, and draws its table to fit the terminal. */
export class Scene<State> implements Watcher<State> {
  state: State;
  #lastCommanded?: AnyRobot;

  constructor(private readonly session: Session<State>) {
    this.state = session.world.start;
  }

  readonly see = ({ state, outcome }: Step<State>): void => {
    this.state = state;
    if ('robot' in outcome && outcome.robot) this.#lastCommanded = outcome.robot;
  };

  draw(): string {
    const { world, options: table, streams } = this.session;
    const robots = world.robots(this.state);
    const robot = robots.find(({ name }) => name === this.#lastCommanded?.name) ?? robots[0];

    const { columns, rows } = screenSize(streams.stderr);
    // A table that must be cut anyway leaves half the screen for commands and answers.
    const halfScreen = (rows - 2) >> 1;
    const height = table.height <= rows - OTHER_ROWS ? table.height : halfScreen;
    const size = gridSizeFor(table, columns - 1, height);

    const symbolAt = (square: Square) => symbolOf(world.thingAt(this.state, square));
    const grid = drawGrid(table, symbolAt, size, robot);
    const room = { columns: columns - 1, rows: Math.max(grid.length, halfScreen) };
    const picture = withLegend(grid, robots, robot, room).join('\n');
    const caption = !robot
      ? 'No robot yet'
      : robot.name
        ? formatReport(robot)
        : `Position: ${formatPosition(robot)}`;
    return `${coloured(picture, streams.stderr)}\n${caption}\n`;
  }
}

// What stands beside the drawn table: a compass, and the robots by name.
import { formatPosition } from '../../core/robot.js';
import { widthOf } from '../../view/text.js';
import type { AnyRobot } from '../../world.js';

const COMPASS_PICTURE = ['', '  N (+Y)', 'W + E (+X)', '  S'];
const GUTTER = 3;

/** Adds the compass and the list, each only if it fits `room`. */
export function withLegend(
  grid: string[],
  robots: AnyRobot[],
  marked: AnyRobot | undefined,
  room: { columns: number; rows: number },
): string[] {
  const panels = [COMPASS_PICTURE, marked?.name ? robotList(robots, marked, room.rows) : []];
  return panels.reduce((lines, panel) => {
    const margin = Math.max(...lines.map((line) => line.length)) + GUTTER;
    const fits =
      panel.length <= room.rows && panel.every((line) => margin + widthOf(line) <= room.columns);
    if (!fits) return lines;
    const length = Math.max(lines.length, panel.length);
    return Array.from({ length }, (_, i) =>
      ((lines[i] ?? '').padEnd(margin) + (panel[i] ?? '')).trimEnd(),
    );
  }, grid);
}

/**
 * Lists the robots in at most `rows` lines. A list that must be cut still shows the marked robot.
 */
function robotList(robots: AnyRobot[], marked: AnyRobot, rows: number): string[] {
  const count = robots.length > rows ? rows - 1 : rows;
  const first = Math.max(0, robots.indexOf(marked) + 1 - count);
  const lines = robots
    .slice(first, first + count)
    .map((robot) => `${robot === marked ? '*' : ' '} ${robot.name ?? ''} ${formatPosition(robot)}`);
  const more = robots.length - lines.length;
  return more > 0 ? [...lines, `  and ${more} more`] : lines;
}

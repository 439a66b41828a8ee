// What stands beside the drawn table: a compass, and the robots by name.
import { formatPosition } from '../../core/robot.js';
import type { Table } from '../../core/table.js';
import { widthOf } from '../../view/text.js';
import type { AnyRobot } from '../../world.js';

const COMPASS = ['', '  N (+Y)', 'W + E (+X)', '  S'];
const GUTTER = 3;

/** Adds the compass and the list, each only if it fits `room`, which is in characters. */
export function withLegend(
  grid: string[],
  robots: AnyRobot[],
  marked: AnyRobot | undefined,
  room: Table,
): string[] {
  const panels = [COMPASS, marked?.name ? robotList(robots, marked, room.height) : []];
  return panels.reduce((lines, panel) => {
    const margin = Math.max(...lines.map((line) => line.length)) + GUTTER;
    const fits =
      panel.length <= room.height && panel.every((line) => margin + widthOf(line) <= room.width);
    if (!fits) return lines;
    const length = Math.max(lines.length, panel.length);
    return Array.from({ length }, (_, i) =>
      ((lines[i] ?? '').padEnd(margin) + (panel[i] ?? '')).trimEnd(),
    );
  }, grid);
}

/** A list that must be cut still shows the marked robot. */
function robotList(robots: AnyRobot[], marked: AnyRobot, rows: number): string[] {
  const count = robots.length > rows ? rows - 1 : rows;
  const first = Math.max(0, robots.indexOf(marked) + 1 - count);
  const lines = robots
    .slice(first, first + count)
    .map((robot) => `${robot === marked ? '*' : ' '} ${robot.name ?? ''} ${formatPosition(robot)}`);
  const more = robots.length - lines.length;
  return more > 0 ? [...lines, `  and ${more} more`] : lines;
}

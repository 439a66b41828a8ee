// Draws a table. The maps, the prompt and the replay all use this.
import type { Robot } from '../core/robot.js';
import type { Square, Table } from '../core/table.js';

const ARROWS = { NORTH: 'Λ', EAST: '>', SOUTH: 'V', WEST: '<' };

export function symbolOf(thing: Robot | 'block' | undefined): string {
  if (!thing) return ' ';
  return thing === 'block' ? '█' : ARROWS[thing.facing];
}

/** Draws as much of the table as `size` allows, around `centre`. A last line tells of any cut. */
export function drawGrid(
  table: Table,
  symbolAt: (square: Square) => string,
  size: Table,
  centre: Square = { x: 0, y: 0 },
): string[] {
  const xs = span(centre.x, size.width, table.width);
  const ys = span(centre.y, size.height, table.height);
  const { margin, cellWidth } = padding(table);
  const centred = (cell: string) => cell.padStart((cellWidth + cell.length) >> 1).padEnd(cellWidth);
  const row = (label: string, cells: string[]) =>
    [label.padStart(margin), ...cells.map(centred)].join(' ').trimEnd();

  const lines = [row('', xs.map(String))];
  for (const y of ys.toReversed()) {
    const cells = xs.map((x) => `[${symbolAt({ x, y })}]`);
    lines.push(row(String(y), cells));
  }
  if (xs.length < table.width || ys.length < table.height) {
    lines.push(`(a window on the ${table.width} by ${table.height} table)`);
  }
  return lines;
}

/** The most squares that can be drawn in so many characters across and rows down. */
export function gridSizeFor(table: Table, columns: number, rows: number): Table {
  const { margin, cellWidth } = padding(table);
  const width = Math.floor((columns - margin) / (cellWidth + 1));
  return { width: Math.max(1, width), height: Math.max(1, rows) };
}

/** Room for the longest labels, so that a window keeps its shape as it moves. */
function padding({ width, height }: Table) {
  return { margin: String(height - 1).length, cellWidth: Math.max(3, String(width - 1).length) };
}

/** Up to `count` coordinates below `side`, with `centre` as near their middle as can be. */
function span(centre: number, count: number, side: number): number[] {
  const length = Math.min(count, side);
  const first = Math.max(0, Math.min(centre - (length >> 1), side - length));
  return Array.from({ length }, (_, i) => first + i);
}

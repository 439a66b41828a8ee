import { isSameSquare, type Square, type Table } from '../../core/table.js';
import { drawGrid, symbolOf } from '../../view/grid.js';
import { formatReport } from '../../world.js';
import { robotsOn, thingAt, type Board, type NamedRobot } from './board.js';

const MAX_WHOLE_SIDE = 100;
const WINDOW = { width: 25, height: 25 };

export function fullMap(board: Board): string[] {
  const robots = robotsOn(board);
  const entries = robots.flatMap((robot) => [`Name: ${robot.name}`, ...details(robot), '-------']);
  return [
    ...grid(board.table, (square) => symbolOf(thingAt(board, square)), robots[0]),
    'Robots on the Board:',
    ...(robots.length > 0 ? entries : ['None']),
    ...(board.obstacles.isEmpty() ? [] : ['Obstacles at Positions:', list(board.obstacles)]),
  ];
}

/** What one robot knows: itself and its blocks. */
export function robotMap(board: Board, robot: NamedRobot): string[] {
  const blocks = new Set(Array.from(robot.blocks, bracketed));
  const symbolAt = (square: Square) => {
    if (isSameSquare(square, robot)) return symbolOf(robot);
    return symbolOf(blocks.has(bracketed(square)) ? 'block' : undefined);
  };
  return [...grid(board.table, symbolAt, robot), ...details(robot)];
}

export function occupancyMap(board: Board): string[] {
  const robots = robotsOn(board);
  const taken = [...board.obstacles, ...robots.flatMap((robot) => [robot, ...robot.blocks])];
  return [
    ...grid(board.table, (square) => (thingAt(board, square) ? '×' : ' '), robots[0]),
    'Occupied Positions:',
    list(taken) || 'None',
  ];
}

function grid(table: Table, symbolAt: (square: Square) => string, centre?: Square): string[] {
  const isLarge = Math.max(table.width, table.height) > MAX_WHOLE_SIDE;
  return drawGrid(table, symbolAt, isLarge ? WINDOW : table, centre);
}

function details(robot: NamedRobot): string[] {
  if (robot.blocks.isEmpty()) return [formatReport(robot)];
  return [formatReport(robot), `${robot.name}'s Blocks at Positions:`, list(robot.blocks)];
}

function list(squares: Iterable<Square>): string {
  const sorted = [...squares].sort((a, b) => a.x - b.x || a.y - b.y);
  return sorted.map(bracketed).join(', ');
}

function bracketed({ x, y }: Square): string {
  return `[${x}, ${y}]`;
}

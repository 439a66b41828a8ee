// Seeded inputs. Their answers are worked out here, with none of the program's code.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SCRATCH } from './measure.js';

export interface Workload {
  readonly path: string;
  readonly isRight: (output: string) => boolean;
}

/** `heading` counts quarter turns clockwise from north. */
interface Position {
  x: number;
  y: number;
  heading: number;
}

const HEADINGS = ['NORTH', 'EAST', 'SOUTH', 'WEST'];

/** Whole numbers below a limit, from Park and Miller's generator. */
function seeded(): (limit: number) => number {
  let state = 2024;
  return (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
}

function save(name: string, lines: string[]): string {
  const path = join(SCRATCH, `${name}.txt`);
  writeFileSync(path, `${lines.join('\n')}\n`);
  return path;
}

export function printing(lines: string[]): (output: string) => boolean {
  const expected = `${lines.join('\n')}\n`;
  return (output) => output === expected;
}

function show({ x, y, heading }: Position): string {
  return [x, y, HEADINGS[heading]].join();
}

function obey(
  position: Position,
  command: string,
  isOpen: (x: number, y: number) => boolean,
): Position {
  const { x, y, heading } = position;
  if (command !== 'MOVE') return { x, y, heading: (heading + (command === 'LEFT' ? 3 : 1)) % 4 };
  const next = { x: x + ((2 - heading) % 2), y: y + ((1 - heading) % 2), heading };
  return isOpen(next.x, next.y) ? next : position;
}

function within(side: number) {
  return (x: number, y: number) => Math.min(x, y) >= 0 && Math.max(x, y) < side;
}

/** 50% MOVE, 35% LEFT or RIGHT, 10% REPORT, 5% PLACE. */
function pickCommand(roll: number): string {
  if (roll < 50) return 'MOVE';
  if (roll < 85) return roll % 2 ? 'LEFT' : 'RIGHT';
  return roll < 95 ? 'REPORT' : 'PLACE';
}

/** Until the PLACEs outnumber the columns, each has an X of its own. */
export function classicWalk(side: number, length: number): Workload & { reports: string[] } {
  const random = seeded();
  const isOpen = within(side);
  const lines: string[] = [];
  const reports = [];
  let position = { x: 0, y: 0, heading: 0 };
  for (let places = 0; lines.length < length;) {
    const command = lines.length === 0 ? 'PLACE' : pickCommand(random(100));
    if (command === 'PLACE')
      position = { x: (places++ * 7919) % side, y: random(side), heading: random(4) };
    else if (command === 'REPORT') reports.push(show(position));
    else position = obey(position, command, isOpen);
    lines.push(command === 'PLACE' ? `PLACE ${show(position)}` : command);
  }
  return { path: save(`classic-${side}`, lines), isRight: printing(reports), reports };
}

export const SIX_LINES = ['PLACE 1,2,EAST', 'MOVE', 'MOVE', 'LEFT', 'MOVE', 'REPORT'];

export function sixLines(): Workload {
  return { path: save('six', SIX_LINES), isRight: printing(['3,3,NORTH']) };
}

/** Obstacles and named robots on random squares, then commands for random robots. */
export function crowd(side: number, obstacles: number, robots: number, commands: number): Workload {
  const random = seeded();
  const taken = new Set<number>();
  const isOpen = (x: number, y: number) => within(side)(x, y) && !taken.has(x * side + y);
  const take = (position: Position) => {
    taken.add(position.x * side + position.y);
    return position;
  };
  const freePosition = (): Position => {
    const position = { x: random(side), y: random(side), heading: random(4) };
    return isOpen(position.x, position.y) ? position : freePosition();
  };

  const lines = Array.from({ length: obstacles }, () => take(freePosition())).map(
    ({ x, y }) => `OBSTACLE ${x},${y}`,
  );
  const positions = Array.from({ length: robots }, () => take(freePosition()));
  lines.push(...positions.map((position, i) => `PLACE ${show(position)} Bot${i}`));
  const reports = [];
  for (let count = 0; count < commands; count++) {
    const i = random(robots);
    const command = pickCommand(random(100));
    let position = positions[i] as Position;
    taken.delete(position.x * side + position.y);
    if (command === 'PLACE') position = freePosition();
    else if (command === 'REPORT') reports.push(`Bot${i}'s Position: ${show(position)}`);
    else position = obey(position, command, isOpen);
    positions[i] = take(position);
    lines.push(`${command === 'PLACE' ? `PLACE ${show(position)}` : command} Bot${i}`);
  }
  return { path: save(`crowd-${robots}`, lines), isRight: printing(reports) };
}

/** A route between far corners, with obstacles on a fifth of the squares. */
export function maze(side: number): Workload {
  const random = seeded();
  const far = side - 1;
  const blocked = new Set<string>();
  while (blocked.size < side ** 2 / 5) {
    const [x, y] = [random(side), random(side)];
    if (x + y > 4 && x + y < 2 * far - 4) blocked.add(`${x},${y}`);
  }
  const lines = [...blocked].map((square) => `OBSTACLE ${square}`);
  const isOpen = (x: number, y: number) => within(side)(x, y) && !blocked.has(`${x},${y}`);
  return {
    path: save('maze', [...lines, 'PLACE 0,0,NORTH', `ATTACK ${far},${far}`]),
    isRight(output) {
      const commands = output.match(/^[A-Z]+/gm) ?? [];
      const end = commands.reduce((position, command) => obey(position, command, isOpen), {
        x: 0,
        y: 0,
        heading: 0,
      });
      const moves = commands.filter((command) => command === 'MOVE').length;
      return end.x === far && end.y === far && moves === 2 * far;
    },
  };
}

export function nearbyTarget(): Workload {
  return {
    path: save('nearby', [
      'PLACE 500000,500000,NORTH',
      'OBSTACLE 500000,500005',
      'ATTACK 500000,500010',
    ]),
    isRight: (output) => output.startsWith('# route to 500000,500010: moves 12, turns 3\n'),
  };
}

/** The longest straight route there can be: two million lines. */
export function cornerToCorner(): Workload {
  return {
    path: save('corners', ['PLACE 0,0,NORTH', 'ATTACK 999999,999999']),
    isRight: (output) =>
      output.startsWith('# route to 999999,999999: moves 1999998, turns 1\n') &&
      output.endsWith('MOVE # 999999,999999,EAST\n'),
  };
}

export function unexpectedReports(count: number): Workload {
  return {
    path: save('reports', ['PLACE 0,0,NORTH', ...new Array<string>(count).fill('REPORT')]),
    isRight: (output) => output.includes('the limit is 1,000,000'),
  };
}

/** A diagonal wall of `length` obstacles shuts off the far corner of the largest table. */
export function walledIn(length: number, answer: string): Workload {
  const wall = Array.from({ length }, (_, i) => `OBSTACLE ${999_999 - i},${1e6 - length + i}`);
  return {
    path: save(`walled-${length}`, [...wall, 'PLACE 0,0,NORTH', 'ATTACK 999999,999999']),
    isRight: (output) => output === answer,
  };
}

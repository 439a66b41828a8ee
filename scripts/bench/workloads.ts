// Seeded inputs. Their answers are worked out here, with none of the program's code.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SCRATCH } from './measure.js';

export interface Workload {
  readonly path: string;
  readonly isRight: (output: string) => boolean;
}

/** `heading` counts quarter turns clockwise from north. */
interface Pose {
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

function show({ x, y, heading }: Pose): string {
  return [x, y, HEADINGS[heading]].join();
}

function obey(pose: Pose, command: string, isOpen: (x: number, y: number) => boolean): Pose {
  const { x, y, heading } = pose;
  if (command !== 'MOVE') return { x, y, heading: (heading + (command === 'LEFT' ? 3 : 1)) % 4 };
  const next = { x: x + ((2 - heading) % 2), y: y + ((1 - heading) % 2), heading };
  return isOpen(next.x, next.y) ? next : pose;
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
  let pose = { x: 0, y: 0, heading: 0 };
  for (let places = 0; lines.length < length;) {
    const command = lines.length === 0 ? 'PLACE' : pickCommand(random(100));
    if (command === 'PLACE')
      pose = { x: (places++ * 7919) % side, y: random(side), heading: random(4) };
    else if (command === 'REPORT') reports.push(show(pose));
    else pose = obey(pose, command, isOpen);
    lines.push(command === 'PLACE' ? `PLACE ${show(pose)}` : command);
  }
  return { path: save(`classic-${side}`, lines), isRight: printing(reports), reports };
}

export const SIX_LINES = ['PLACE 1,2,EAST', 'MOVE', 'MOVE', 'LEFT', 'MOVE', 'REPORT'];

export function sixLines(): Workload {
  return { path: save('six', SIX_LINES), isRight: printing(['3,3,NORTH']) };
}

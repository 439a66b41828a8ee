// What is judged. A case is a script that ends in REPORT; the interpreter supplies its answers.
import { DIRECTIONS } from '../../core/direction.js';
import { forward, position, type Robot } from '../../core/robot.js';
import { contains, type Table } from '../../core/table.js';

export type Script = readonly string[];

export interface Rule {
  readonly name: string;
  readonly cases: readonly Script[];
  /** Each case needs a program that has only just started. */
  readonly needsFreshStart?: boolean;
  /** Only if this rule holds can the cases of another share a start. */
  readonly allowsSharing?: boolean;
}

const place = (robot: Robot) => `PLACE ${position(robot)}`;
const script = (text: string) => text.split('; ');
const from = (robots: Robot[], ...sequels: string[]) =>
  sequels.flatMap((sequel) => robots.map((robot) => script(`${place(robot)}; ${sequel}`)));

export function rulesFor({ width, height, lenient }: Table & { lenient?: boolean }): Rule[] {
  const isOn = (robot: Robot) => contains({ width, height }, robot);
  const everywhere = poses(nearEnds(width), nearEnds(height));
  const outside = poses(pastEnds(width), pastEnds(height)).filter((robot) => !isOn(robot));
  const [x, y] = [width >> 1, height >> 1];
  const middle = place({ x, y, facing: 'SOUTH' });
  const offEachSide: Robot[] = [
    { x: width, y, facing: 'WEST' },
    { x, y: height, facing: 'SOUTH' },
    { x: -1, y, facing: 'EAST' },
    { x, y: -1, facing: 'NORTH' },
  ];
  const offTable = `PLACE off the table ${lenient ? 'lands on the nearest square' : 'is ignored'}`;

  return [
    {
      name: "the exercise's three examples",
      needsFreshStart: true,
      cases: [
        script('PLACE 0,0,NORTH; MOVE; REPORT'),
        script('PLACE 0,0,NORTH; LEFT; REPORT'),
        script('PLACE 1,2,EAST; MOVE; MOVE; LEFT; MOVE; REPORT'),
      ],
    },
    {
      name: 'commands before PLACE are ignored',
      cases: [script(`MOVE; REPORT; LEFT; RIGHT; RIGHT; REPORT; ${middle}; REPORT`)],
    },
    {
      name: 'PLACE and REPORT work more than once',
      allowsSharing: true,
      cases: [script(`${middle}; REPORT; REPORT; PLACE 0,0,EAST; REPORT`)],
    },
    { name: 'PLACE works on every square', cases: from(everywhere, 'REPORT') },
    {
      name: `a first ${offTable}`,
      needsFreshStart: true,
      cases: from(offEachSide, `REPORT; MOVE; REPORT; ${middle}; REPORT`),
    },
    {
      name: `a later ${offTable}`,
      cases: from(outside, 'REPORT', 'MOVE; REPORT').map((rest) => [middle, ...rest]),
    },
    {
      name: 'MOVE goes one square forward',
      cases: from(
        everywhere.filter((robot) => isOn(forward(robot))),
        'MOVE; REPORT',
      ),
    },
    {
      name: 'LEFT and RIGHT make a quarter turn on the spot',
      cases: from(everywhere, 'LEFT; REPORT', 'RIGHT; REPORT'),
    },
    {
      name: 'a MOVE off the table is ignored, and the robot carries on',
      cases: from(
        everywhere.filter((robot) => !isOn(forward(robot))),
        'MOVE; REPORT',
        'MOVE; LEFT; MOVE; REPORT',
        'MOVE; MOVE; RIGHT; RIGHT; MOVE; REPORT',
      ),
    },
    {
      name: 'the robot can turn round and round',
      cases: ['LEFT', 'RIGHT'].flatMap((turn) =>
        [4, 5, 6, 7, 8, 9, 12, 13, 17, 26, 43, 301].map((times) =>
          script(`${middle}; ${`${turn}; `.repeat(times)}MOVE; REPORT`),
        ),
      ),
    },
    {
      name: 'the rules hold through a long walk',
      cases: [[middle, ...walk([...everywhere, ...offEachSide]), 'REPORT']],
    },
  ];
}

function poses(xs: number[], ys: number[]): Robot[] {
  return xs.flatMap((x) => ys.flatMap((y) => DIRECTIONS.map((facing) => ({ x, y, facing }))));
}

/** Every coordinate of a short side, or five from each end of a long one. */
function nearEnds(side: number): number[] {
  const length = Math.min(side, 10);
  return Array.from({ length }, (_, i) => (i < 5 ? i : side - length + i));
}

/** The last has an extra digit, for programs that read only one. */
function pastEnds(side: number): number[] {
  return [-1, 0, side - 1, side, 10 ** String(side).length];
}

/** The same thousand commands every time, from Park and Miller's generator. */
function walk(places: Robot[]): Script {
  let seed = 1;
  const pick = <Item>(items: Item[]) =>
    items[(seed = (seed * 48_271) % (2 ** 31 - 1)) % items.length] as Item;
  const commands = script('MOVE; MOVE; MOVE; LEFT; RIGHT; REPORT; REPORT');
  return Array.from({ length: 1000 }, (_, i) =>
    i % 100 === 99 ? place(pick(places)) : pick(commands),
  );
}

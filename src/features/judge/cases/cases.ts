// What is judged. A case is a script that ends in REPORT; the interpreter supplies its answers.
import { DIRECTIONS } from '../../../core/direction.js';
import { forward, formatPosition, turnRight, type Robot } from '../../../core/robot.js';
import { contains, type Table } from '../../../core/table.js';
import type { Script } from './script.js';
import * as predicates from './predicates.js';

export type Settings = Table & { readonly lenient?: boolean };

export interface Rule {
  readonly name: string;
  /**
   * Holds for any script that depends on this rule. The rule's own failure is shortened
   * only to such a script, and once the rule has failed, such a script proves nothing of another.
   */
  readonly isUsedBy?: predicates.Subject;
  /**
   * The commands that this rule says are ignored. A failure that goes away without them is the
   * rule's own. A bump is not among them: leaving it out would also hide a MOVE that goes wrong.
   */
  readonly ignores?: (step: predicates.AnyStep) => boolean;
  readonly cases: Script[];
  /** For a program that cannot take the cases as one script. With no sample, each is run alone. */
  readonly sample?: Script[];
  /**
   * Scripts that expect no report. A program that cannot take cases as one script gets them first,
   * for it may print only its last report. Others get them only if the rule would be skipped,
   * because silence costs a time-out where a program never exits.
   */
  readonly noReportScripts?: Script[];
}

const place = (robot: Robot) => `PLACE ${formatPosition(robot)}`;
const script = (text: string) => text.split('; ');
const from = (robots: Robot[], ...sequels: string[]) =>
  sequels.flatMap((sequel) => robots.map((robot) => script(`${place(robot)}; ${sequel}`)));
const reversed = (robot: Robot) => turnRight(turnRight(robot));

const AT_EDGE = 'PLACE 0,0,SOUTH';

/** With no robot yet, a turn may give it a direction, and then each MOVE a coordinate. */
const MOVES_EACH_WAY = [
  ...script('RIGHT; MOVE; LEFT; MOVE; REPORT'),
  ...script('LEFT; MOVE; LEFT; MOVE; RIGHT; MOVE; RIGHT; MOVE; RIGHT; MOVE; REPORT'),
];

/** In lines: those moves, a PLACE and a REPORT. Only the many turns and the walk are longer. */
export const LONGEST_ORDINARY_CASE = MOVES_EACH_WAY.length + 2;

export const placeInMiddle = ({ width, height }: Table) =>
  place({ x: width >> 1, y: height >> 1, facing: 'SOUTH' });

export function rulesFor({ width, height, lenient }: Settings): Rule[] {
  const isOn = (robot: Robot) => contains({ width, height }, robot);
  const canMove = (robot: Robot) => isOn(robot) && isOn(forward(robot));
  const everywhere = robotsAt(nearEnds(width), nearEnds(height));
  const outside = robotsAt(pastEnds(width), pastEnds(height)).filter((robot) => !isOn(robot));
  const [x, y] = [width >> 1, height >> 1];
  const middle = placeInMiddle({ width, height });
  const offEachSide: Robot[] = [
    { x: -1, y, facing: 'EAST' },
    { x, y: -1, facing: 'NORTH' },
    { x: width, y, facing: 'WEST' },
    { x, y: height, facing: 'SOUTH' },
  ];
  const withExtraDigit: Robot[] = [
    { x: tooLong(width), y, facing: 'NORTH' },
    { x, y: tooLong(height), facing: 'EAST' },
  ];
  const farOff: Robot = { x: width + 2, y: height + 2, facing: 'WEST' };
  const offCorners: Robot[] = [farOff, { x: -1, y: -1, facing: 'EAST' }];
  const offTablePairs = pairsWithOffTable(place(farOff), middle);
  const facingIn = offEachSide.map(forward);
  const offTable = `PLACE off the table ${lenient ? 'lands on the nearest square' : 'is ignored'}`;
  const ignoredPlace = lenient ? undefined : predicates.isOffTable;

  // Far squares come before near ones, or a table that is one too big would hide a worse bug.
  const offFirst = [...withExtraDigit, ...offEachSide];
  const offLater = [...withExtraDigit, ...offCorners, ...offEachSide];
  // Under --lenient the first PLACE lands, so the corners would be later ones.
  const stillOff = [...(lenient ? [] : offCorners.map(place)), 'LEFT; REPORT'].join('; ');

  const placed = (all: Robot[], few: Robot[], ...sequels: string[]) => ({
    cases: from(all, ...sequels),
    sample: from(few, ...sequels),
  });
  const placedLater = (robots: Robot[], ...sequels: string[]) =>
    from(robots, ...sequels).map((rest) => [middle, ...rest]);
  const turned = (counts: number[]) =>
    ['LEFT; ', 'RIGHT; '].flatMap((turn) =>
      counts.map((count) => script(`${middle}; ${turn.repeat(count)}MOVE; REPORT`)),
    );

  // A rule comes after those that its cases depend on.
  return [
    {
      name: "the exercise's three examples",
      cases: [
        script('PLACE 0,0,NORTH; MOVE; REPORT'),
        script('PLACE 0,0,NORTH; LEFT; REPORT'),
        script('PLACE 1,2,EAST; MOVE; MOVE; LEFT; MOVE; REPORT'),
      ],
    },
    {
      name: 'PLACE works on every square',
      isUsedBy: predicates.places,
      // The examples start near 0,0, so the far corner gets its turn as a program's first PLACE.
      ...placed([...everywhere.slice(-1), ...everywhere.slice(0, -1)], facingIn, 'REPORT'),
    },
    {
      name: 'PLACE and REPORT work more than once',
      isUsedBy: predicates.placesOrReportsTwice,
      cases: [
        script(`${middle}; REPORT; REPORT; PLACE 0,0,EAST; REPORT`),
        script(`${middle}; PLACE 0,0,EAST; REPORT`),
      ],
    },
    {
      name: 'commands before PLACE are ignored',
      isUsedBy: predicates.commandsBeforePlace,
      ignores: predicates.isBeforePlace,
      cases: [
        ...['MOVE', 'LEFT', 'RIGHT'].map((first) => pairsBeforePlace(first, middle)),
        [...MOVES_EACH_WAY, middle, 'REPORT'],
      ],
      noReportScripts: [MOVES_EACH_WAY],
    },
    {
      name: 'MOVE goes one square forward',
      isUsedBy: predicates.moves,
      ...placed(
        everywhere.filter(canMove),
        [...facingIn, ...facingIn.map(forward).map(reversed)].filter(canMove),
        'MOVE; REPORT',
      ),
    },
    {
      name: 'LEFT and RIGHT make a quarter turn on the spot',
      isUsedBy: predicates.turns,
      ...placed(everywhere, facingIn, 'LEFT; REPORT', 'RIGHT; REPORT'),
    },
    {
      name: 'a MOVE off the table is ignored, and the robot carries on',
      isUsedBy: predicates.bumps,
      ...placed(
        everywhere.filter((robot) => !canMove(robot)),
        facingIn.map(reversed),
        'MOVE; REPORT',
        'MOVE; LEFT; MOVE; REPORT',
        'MOVE; MOVE; RIGHT; RIGHT; MOVE; REPORT',
      ),
    },
    {
      name: `a first ${offTable}`,
      isUsedBy: predicates.opensOffTable,
      ignores: ignoredPlace,
      cases: from(offFirst, `REPORT; MOVE; REPORT; ${stillOff}; ${middle}; REPORT`),
      noReportScripts: lenient ? [] : from(offFirst, `MOVE; REPORT; ${stillOff}`),
    },
    {
      name: `a later ${offTable}`,
      isUsedBy: predicates.placesOffTableLater,
      ignores: ignoredPlace,
      cases: [
        ...placedLater([...offLater, ...outside], 'REPORT', 'MOVE; REPORT'),
        ...offTablePairs,
      ],
      sample: [...placedLater(offLater, 'MOVE; REPORT'), ...offTablePairs],
    },
    {
      name: 'the robot can turn round and round',
      isUsedBy: predicates.turnsTwiceOneWay,
      cases: turned([4, 5, 6, 7, 8, 9, 12, 13, 17, 26, 43, 301]),
      sample: turned([12, 17, 26, 43]),
    },
    {
      name: 'the rules hold through a long walk',
      isUsedBy: predicates.reports,
      cases: [[middle, ...walk([...everywhere, ...offEachSide]), 'REPORT']],
    },
  ];
}

/** With no robot yet, `first` is followed by each command in turn, and last by a PLACE. */
function pairsBeforePlace(first: string, firstPlace: string): Script {
  const seconds = ['MOVE', 'LEFT', 'RIGHT', 'REPORT', firstPlace];
  return seconds.flatMap((second) => [first, second, 'REPORT']);
}

/** Returns scripts that put `offTable`, a PLACE, straight before and after each kind of command. */
function pairsWithOffTable(offTable: string, middle: string): Script[] {
  const inBothOrders = (start: string, command: string) => [
    [start, command, offTable, 'REPORT'],
    [start, offTable, command, 'REPORT'],
  ];
  return [
    [middle, offTable, 'REPORT'],
    [middle, offTable, offTable, 'REPORT'],
    ...['MOVE', 'LEFT', 'RIGHT'].flatMap((command) => inBothOrders(middle, command)),
    ...inBothOrders(AT_EDGE, 'MOVE'),
    // These come last, because a program that takes only one REPORT or PLACE gets no further.
    [AT_EDGE, 'REPORT', offTable, 'REPORT'],
    [middle, offTable, 'PLACE 0,0,EAST', 'REPORT'],
  ];
}

function robotsAt(xs: number[], ys: number[]): Robot[] {
  return xs.flatMap((x) => ys.flatMap((y) => DIRECTIONS.map((facing) => ({ x, y, facing }))));
}

/** Every coordinate of a short side, or five from each end of a long one. */
function nearEnds(side: number): number[] {
  const length = Math.min(side, 10);
  return Array.from({ length }, (_, i) => (i < 5 ? i : side - length + i));
}

function pastEnds(side: number): number[] {
  return [-1, 0, side - 1, side, tooLong(side)];
}

/** A coordinate with an extra digit, for programs that read too few. */
function tooLong(side: number): number {
  return 10 ** String(side).length;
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

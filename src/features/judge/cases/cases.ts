// The rules that are judged, and the test cases for each. A case is a script that ends in REPORT.
// No expected output is written here: it comes from running each case on toy-robot's interpreter.
import { DIRECTIONS } from '../../../core/direction.js';
import { forward, formatPosition, turnRight, type Robot } from '../../../core/robot.js';
import { contains, type Table } from '../../../core/table.js';
import type { Script } from './script.js';
import * as predicates from './predicates.js';

/** The options that decide which reports are expected: the table's size, and --lenient. */
export type Settings = Table & { readonly lenient?: boolean };

export interface Rule {
  readonly name: string;
  /**
   * Whether a script depends on this rule. A script that fails the rule is shortened only in ways
   * that keep this true. Once the rule has failed, such a script cannot prove another rule broken.
   */
  readonly isUsedBy?: predicates.Predicate;
  /**
   * Picks out the commands that this rule says must be ignored. If a failure goes away without
   * them, it is this rule's fault. A MOVE at the edge is never picked, because removing it would
   * also hide a bug in MOVE itself.
   */
  readonly mustIgnore?: (step: predicates.AnyStep) => boolean;
  readonly cases: Script[];
  /**
   * A few of the cases, to be run one by one for a program that cannot take them all joined into
   * one script. A rule with no sample has few cases, and each is always run by itself.
   */
  readonly sample?: Script[];
  /**
   * Further cases that never place the robot, so that any report is wrong. They show a bug in a
   * program that cannot get through `cases`, as when it prints only its last report or crashes. They
   * are run only for such a program, because one that never exits takes a whole timeout on each.
   */
  readonly casesExpectingNoReport?: Script[];
}

/** Returns the PLACE command for a position, such as `PLACE 1,2,EAST`. */
const place = (robot: Robot) => `PLACE ${formatPosition(robot)}`;

/** Splits text such as `MOVE; REPORT` into a script. */
const toScript = (text: string) => text.split('; ');

/** Returns a script for each robot and each ending: a PLACE of that robot, and then that ending. */
const placeThen = (robots: Robot[], ...endings: string[]) =>
  endings.flatMap((ending) => robots.map((robot) => toScript(`${place(robot)}; ${ending}`)));

const turnAround = (robot: Robot) => turnRight(turnRight(robot));

const AT_EDGE = 'PLACE 0,0,SOUTH';

/**
 * Turns and moves in every direction, to be sent before any PLACE. In a faulty program, a turn may
 * give the missing robot a direction, and each MOVE may then give it a coordinate.
 */
const MOVES_EACH_WAY = [
  ...toScript('RIGHT; MOVE; LEFT; MOVE; REPORT'),
  ...toScript('LEFT; MOVE; LEFT; MOVE; RIGHT; MOVE; RIGHT; MOVE; RIGHT; MOVE; REPORT'),
];

/**
 * The most lines in any case, apart from those of the last two rules (many turns, and the long
 * walk). It is the length of MOVES_EACH_WAY with a PLACE and a REPORT.
 */
export const LONGEST_ORDINARY_CASE = MOVES_EACH_WAY.length + 2;

/** Returns a PLACE command for the table's middle square: `PLACE 2,2,SOUTH` on 5 × 5. */
export const placeInMiddle = ({ width, height }: Table) =>
  place({ x: width >> 1, y: height >> 1, facing: 'SOUTH' });

/** Builds every rule, with its cases for this table, in the order in which they are judged. */
export function rulesFor({ width, height, lenient }: Settings): Rule[] {
  const isOn = (robot: Robot) => contains({ width, height }, robot);
  const canMove = (robot: Robot) => isOn(robot) && isOn(forward(robot));
  const everywhere = robotsAt(coordinatesNearEnds(width), coordinatesNearEnds(height));
  const atBoundary = robotsAt(boundaryCoordinates(width), boundaryCoordinates(height));
  const outside = atBoundary.filter((robot) => !isOn(robot));
  const [x, y] = [width >> 1, height >> 1];
  const middle = placeInMiddle({ width, height });
  const offEachSide: Robot[] = [
    { x: -1, y, facing: 'EAST' },
    { x, y: -1, facing: 'NORTH' },
    { x: width, y, facing: 'WEST' },
    { x, y: height, facing: 'SOUTH' },
  ];
  const withExtraDigit: Robot[] = [
    { x: withOneMoreDigit(width), y, facing: 'NORTH' },
    { x, y: withOneMoreDigit(height), facing: 'EAST' },
  ];
  const farOff: Robot = { x: width + 2, y: height + 2, facing: 'WEST' };
  const offCorners: Robot[] = [farOff, { x: -1, y: -1, facing: 'EAST' }];
  const offTablePairs = pairsWithOffTable(place(farOff), middle);
  const facingIn = offEachSide.map(forward);
  const offTable = `PLACE off the table ${lenient ? 'lands on the nearest square' : 'is ignored'}`;
  const ignoredPlace = lenient ? undefined : predicates.isOffTablePlace;

  // Far squares come first. Otherwise a table that is one square too big would hide a worse bug.
  const offFirst = [...withExtraDigit, ...offEachSide];
  const offLater = [...withExtraDigit, ...offCorners, ...offEachSide];
  // With --lenient, the first PLACE puts the robot on the table, so no later one could be a first.
  const stillOff = [...(lenient ? [] : offCorners.map(place)), 'LEFT; REPORT'].join('; ');

  const casesAndSample = (all: Robot[], few: Robot[], ...endings: string[]) => ({
    cases: placeThen(all, ...endings),
    sample: placeThen(few, ...endings),
  });
  const placeLaterThen = (robots: Robot[], ...endings: string[]) =>
    placeThen(robots, ...endings).map((rest) => [middle, ...rest]);
  const manyTurns = (counts: number[]) =>
    ['LEFT; ', 'RIGHT; '].flatMap((turn) =>
      counts.map((count) => toScript(`${middle}; ${turn.repeat(count)}MOVE; REPORT`)),
    );

  // A rule comes after those that its cases depend on.
  return [
    {
      name: "the exercise's three examples",
      cases: [
        toScript('PLACE 0,0,NORTH; MOVE; REPORT'),
        toScript('PLACE 0,0,NORTH; LEFT; REPORT'),
        toScript('PLACE 1,2,EAST; MOVE; MOVE; LEFT; MOVE; REPORT'),
      ],
    },
    {
      name: 'PLACE works on every square',
      isUsedBy: predicates.hasValidPlace,
      // The examples start near 0,0, so here the far corner is moved up to be the first PLACE.
      ...casesAndSample([...everywhere.slice(-1), ...everywhere.slice(0, -1)], facingIn, 'REPORT'),
    },
    {
      name: 'PLACE and REPORT work more than once',
      isUsedBy: predicates.repeatsPlaceOrReport,
      cases: [
        toScript(`${middle}; REPORT; REPORT; PLACE 0,0,EAST; REPORT`),
        toScript(`${middle}; PLACE 0,0,EAST; REPORT`),
      ],
    },
    {
      name: 'commands before PLACE are ignored',
      isUsedBy: predicates.hasCommandBeforePlace,
      mustIgnore: predicates.isBeforePlace,
      cases: [
        ...['MOVE', 'LEFT', 'RIGHT'].map((first) => pairsBeforePlace(first, middle)),
        [...MOVES_EACH_WAY, middle, 'REPORT'],
      ],
      casesExpectingNoReport: [MOVES_EACH_WAY],
    },
    {
      name: 'MOVE goes one square forward',
      isUsedBy: predicates.hasMove,
      ...casesAndSample(
        everywhere.filter(canMove),
        [...facingIn, ...facingIn.map(forward).map(turnAround)].filter(canMove),
        'MOVE; REPORT',
      ),
    },
    {
      name: 'LEFT and RIGHT make a quarter turn on the spot',
      isUsedBy: predicates.hasTurn,
      ...casesAndSample(everywhere, facingIn, 'LEFT; REPORT', 'RIGHT; REPORT'),
    },
    {
      name: 'a MOVE off the table is ignored, and the robot carries on',
      isUsedBy: predicates.hasMoveAtEdge,
      ...casesAndSample(
        everywhere.filter((robot) => !canMove(robot)),
        facingIn.map(turnAround),
        'MOVE; REPORT',
        'MOVE; LEFT; MOVE; REPORT',
        'MOVE; MOVE; RIGHT; RIGHT; MOVE; REPORT',
      ),
    },
    {
      name: `a first ${offTable}`,
      isUsedBy: predicates.startsWithOffTablePlace,
      mustIgnore: ignoredPlace,
      cases: [
        ...placeThen(offFirst, `REPORT; MOVE; REPORT; ${stillOff}; ${middle}; REPORT`),
        ...(lenient ? [] : [offTableBeforeEach(`PLACE ${width},${y},WEST`, middle)]),
      ],
      casesExpectingNoReport: lenient ? [] : placeThen(offFirst, `MOVE; REPORT; ${stillOff}`),
    },
    {
      name: `a later ${offTable}`,
      isUsedBy: predicates.hasLaterOffTablePlace,
      mustIgnore: ignoredPlace,
      cases: [
        ...placeLaterThen([...offLater, ...outside], 'REPORT', 'MOVE; REPORT'),
        ...offTablePairs,
      ],
      sample: [...placeLaterThen(offLater, 'MOVE; REPORT'), ...offTablePairs],
    },
    {
      name: 'the robot can turn round and round',
      isUsedBy: predicates.repeatsTurn,
      cases: manyTurns([4, 5, 6, 7, 8, 9, 12, 13, 17, 26, 43, 301]),
      sample: manyTurns([12, 17, 26, 43]),
    },
    {
      name: 'the rules hold through a long walk',
      isUsedBy: predicates.hasReport,
      cases: [[middle, ...randomWalk([...everywhere, ...offEachSide]), 'REPORT']],
    },
  ];
}

/**
 * Returns one script that, with no robot on the table, follows `first` by each command in
 * turn. The last of those is `firstPlace`, a valid PLACE. A REPORT comes after each pair.
 */
function pairsBeforePlace(first: string, firstPlace: string): Script {
  const seconds = ['MOVE', 'LEFT', 'RIGHT', 'REPORT', firstPlace];
  return seconds.flatMap((second) => [first, second, 'REPORT']);
}

/**
 * Returns one script that, with no robot on the table, puts `offTable`, a PLACE off the table, in
 * front of each other command. The last of those is `firstPlace`, a valid PLACE.
 */
function offTableBeforeEach(offTable: string, firstPlace: string): Script {
  const commands = ['MOVE', 'LEFT', 'RIGHT', 'REPORT', firstPlace];
  return [...commands.flatMap((command) => [offTable, command]), 'REPORT'];
}

/**
 * Returns short scripts that place the robot, and then put `offTable`, a PLACE off the table,
 * straight before or after each kind of command. `middle` is a valid PLACE away from the edge.
 */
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

/** Returns a robot for every combination of an X, a Y and one of the four directions. */
function robotsAt(xs: number[], ys: number[]): Robot[] {
  return xs.flatMap((x) => ys.flatMap((y) => DIRECTIONS.map((facing) => ({ x, y, facing }))));
}

/** Returns every coordinate of a side of up to ten squares, or else the five at each end. */
function coordinatesNearEnds(side: number): number[] {
  const length = Math.min(side, 10);
  return Array.from({ length }, (_, i) => (i < 5 ? i : side - length + i));
}

/** Returns the first and last coordinate of a side, the one just past each, and one far past it. */
function boundaryCoordinates(side: number): number[] {
  return [-1, 0, side - 1, side, withOneMoreDigit(side)];
}

/** Returns the least number with more digits than `side`, to catch programs that read too few. */
function withOneMoreDigit(side: number): number {
  return 10 ** String(side).length;
}

/**
 * Returns 1,000 pseudo-random commands, the same every time (Park and Miller's generator with a
 * fixed seed). Every hundredth is a PLACE at one of `places`.
 */
function randomWalk(places: Robot[]): Script {
  let seed = 1;
  const pick = <Item>(items: Item[]) =>
    items[(seed = (seed * 48_271) % (2 ** 31 - 1)) % items.length] as Item;
  const commands = toScript('MOVE; MOVE; MOVE; LEFT; RIGHT; REPORT; REPORT');
  return Array.from({ length: 1000 }, (_, i) =>
    i % 100 === 99 ? place(pick(places)) : pick(commands),
  );
}

// Generates every bug of the form "command B goes wrong only straight after command A".
import { describe, expect, test } from 'vitest';
import { COMPASS } from '../../../../src/core/direction.js';
import { formatPosition, forward } from '../../../../src/core/robot.js';
import { contains } from '../../../../src/core/table.js';
import { FIVE } from '../../../play.js';
import { failures, judge, PASSED } from '../solutions.js';

const KINDS = ['PLACE', 'off-table PLACE', 'MOVE', 'MOVE at the edge', 'LEFT', 'RIGHT', 'REPORT'];

/** The first cannot happen. With the second, the program could not be judged at all. */
const LEFT_OUT = ['MOVE after MOVE at the edge', 'REPORT after PLACE'];

const BUGS = KINDS.flatMap((first) => KINDS.map((second) => `${second} after ${first}`)).filter(
  (bug) => !LEFT_OUT.includes(bug),
);

const WELL_FORMED = /^(PLACE -?\d+,-?\d+,(NORTH|EAST|SOUTH|WEST)|MOVE|LEFT|RIGHT|REPORT)$/;

/** Gives a command's kind, and where the robot would be if the command were obeyed. */
function classify(line, robot, table) {
  const [word, x, y, facing] = line.split(/[ ,]/);
  if (word === 'PLACE') {
    const next = { x: Number(x), y: Number(y), facing };
    if (!contains(table, next)) return { kind: 'off-table PLACE', next, isRefused: true };
    return { kind: 'PLACE', next };
  }
  if (word === 'MOVE') {
    const next = forward(robot);
    if (!contains(table, next)) return { kind: 'MOVE at the edge', next, isRefused: true };
    return { kind: 'MOVE', next };
  }
  const turned = COMPASS[robot.facing][word.toLowerCase()];
  return { kind: word, next: { ...robot, facing: turned ?? robot.facing } };
}

/** Judges a robot that, where `bug` applies, ignores a valid command or obeys an invalid one. */
function judgeWith(bug, table, { maxReports = Infinity } = {}) {
  async function launch(script) {
    const reports = [];
    let robot, previous;
    for (const line of script.filter((each) => WELL_FORMED.test(each))) {
      if (!robot && !line.startsWith('PLACE')) continue;
      const { kind, next, isRefused = false } = classify(line, robot, table);
      const goesWrong = robot !== undefined && bug === `${kind} after ${previous}`;
      previous = kind;
      if (isRefused !== goesWrong) continue;
      robot = next;
      if (kind === 'REPORT') reports.push(formatPosition(robot));
    }
    return { stdout: reports.slice(0, maxReports).join('\n'), stderr: '', ending: 0, ms: 0 };
  }
  return judge('robot', { launch, ...table });
}

test('there are 47 such bugs', () => {
  expect(BUGS).toHaveLength(47);
});

describe.each([
  FIVE,
  { width: 3, height: 3 },
  { width: 10, height: 10 },
  { width: 100, height: 7 },
])('on %j', (table) => {
  test('the robot passes without a bug', async () => {
    expect(await judgeWith('none', table)).toEqual(PASSED);
  });

  test.each(BUGS)('a wrong %s is shown in 8 lines at most', async (bug) => {
    const { status, stdout } = await judgeWith(bug, table);
    expect(status).toBe(1);
    for (const { script } of failures(stdout)) {
      expect(script.match(/\n/g).length).toBeLessThanOrEqual(8);
    }
    if (bug.startsWith('off-table PLACE')) expect(stdout).toMatch(/^FAIL a later PLACE off/m);
  });
});

test.each(BUGS.filter((bug) => bug.includes('off-table PLACE')))(
  'a wrong %s gets no ok where only a sample can be run',
  async (bug) => {
    const { stdout } = await judgeWith(bug, FIVE, { maxReports: 1 });
    expect(stdout).toMatch(/^(FAIL|skip) a later PLACE off/m);
  },
);

const KINDS_WITH_NO_ROBOT = KINDS.filter((kind) => kind !== 'MOVE at the edge');

const BUGS_BEFORE_PLACE = KINDS_WITH_NO_ROBOT.filter((kind) => kind !== 'PLACE').flatMap((first) =>
  KINDS_WITH_NO_ROBOT.map((second) => `${second} after ${first}`),
);

/**
 * Judges a robot that, where `bug` applies before it is placed, ignores a valid PLACE or obeys any
 * other command. It obeys from where the last PLACE pointed, and a MOVE must end on the table.
 */
function judgeBeforePlaceWith(bug, table) {
  async function launch(script) {
    const reports = [];
    let robot = { x: 0, y: 0, facing: 'NORTH' };
    let isPlaced = false;
    let previous;
    for (const line of script.filter((each) => WELL_FORMED.test(each))) {
      const { kind, next, isRefused = false } = classify(line, robot, table);
      if (isPlaced) {
        if (!isRefused) robot = next;
      } else {
        const goesWrong = bug === `${kind} after ${previous}`;
        isPlaced = (kind === 'PLACE') !== goesWrong;
        if (isPlaced || line.startsWith('PLACE')) robot = next;
        previous = line === 'MOVE' ? 'MOVE' : kind;
      }
      if (isPlaced && kind === 'REPORT') reports.push(formatPosition(robot));
    }
    return { stdout: reports.join('\n'), stderr: '', ending: 0, ms: 0 };
  }
  return judge('robot', { launch, ...table });
}

test('there are 30 such bugs before the first PLACE', () => {
  expect(BUGS_BEFORE_PLACE).toHaveLength(30);
});

describe.each([FIVE, { width: 100, height: 7 }])('before the first PLACE on %j', (table) => {
  test('the robot passes without a bug', async () => {
    expect(await judgeBeforePlaceWith('none', table)).toEqual(PASSED);
  });

  test.each(BUGS_BEFORE_PLACE)('a wrong %s is shown in 8 lines at most', async (bug) => {
    const { status, stdout } = await judgeBeforePlaceWith(bug, table);
    expect(status).toBe(1);
    for (const { script } of failures(stdout)) {
      expect(script.match(/\n/g).length).toBeLessThanOrEqual(8);
    }
    const rule = bug.includes('off-table') ? 'a first PLACE off' : 'commands before PLACE';
    expect(stdout).toContain(`FAIL ${rule}`);
  });
});

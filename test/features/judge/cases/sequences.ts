// Generates every bug of the form "command B goes wrong only straight after command A".
import { COMPASS } from '../../../../src/core/direction.js';
import { formatPosition, forward } from '../../../../src/core/robot.js';
import { contains } from '../../../../src/core/table.js';
import { judge } from '../solutions.js';

const KINDS = ['PLACE', 'off-table PLACE', 'MOVE', 'MOVE at the edge', 'LEFT', 'RIGHT', 'REPORT'];

/** The first cannot happen. With the second, the program could not be judged at all. */
const LEFT_OUT = ['MOVE after MOVE at the edge', 'REPORT after PLACE'];

export const BUGS = KINDS.flatMap((first) =>
  KINDS.map((second) => `${second} after ${first}`),
).filter((bug) => !LEFT_OUT.includes(bug));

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
export function judgeWith(bug, table, { maxReports = Infinity } = {}) {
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

const KINDS_WITH_NO_ROBOT = KINDS.filter((kind) => kind !== 'MOVE at the edge');

export const BUGS_BEFORE_PLACE = KINDS_WITH_NO_ROBOT.filter((kind) => kind !== 'PLACE').flatMap(
  (first) => KINDS_WITH_NO_ROBOT.map((second) => `${second} after ${first}`),
);

/**
 * Judges a robot that, where `bug` applies before it is placed, ignores a valid PLACE or obeys any
 * other command. It obeys from where the last PLACE pointed, and a MOVE must end on the table.
 */
export function judgeBeforePlaceWith(bug, table) {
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

// Tests of whether a script uses a rule. Each takes the steps that toy-robot's own interpreter
// gives for the script: one step for each command, with its outcome.
import type { Step } from '../../../core/interpreter.js';

export type AnyStep = Step<unknown>;
export type Predicate = (steps: AnyStep[]) => boolean;

const isCommand = (word: string, { statement }: AnyStep) => statement.text.startsWith(word);

/** Whether --lenient changed the command before it ran. */
const isRepaired = ({ statement: { meaning } }: AnyStep) =>
  meaning.kind === 'command' && meaning.repairs !== undefined;

/** Whether the command was refused as a mistake, or would have been without --lenient. */
const isInvalid = (step: AnyStep) => step.outcome.kind === 'mistake' || isRepaired(step);

export const isOffTablePlace = (step: AnyStep) => isCommand('PLACE', step) && isInvalid(step);

/** Whether the step is a MOVE, LEFT, RIGHT or REPORT that came with no robot on the table. */
export const isBeforePlace = (step: AnyStep) => isInvalid(step) && !isCommand('PLACE', step);

/**
 * Counts the steps of one command, leaving out a PLACE off the table and commands with no robot.
 */
const countValid = (word: string, steps: AnyStep[]) =>
  steps.filter((step) => isCommand(word, step) && !isInvalid(step)).length;

export const hasValidPlace: Predicate = (steps) => countValid('PLACE', steps) > 0;

/** Whether there are two valid PLACEs, or any two REPORTs. */
export const repeatsPlaceOrReport: Predicate = (steps) =>
  countValid('PLACE', steps) > 1 || steps.filter((step) => isCommand('REPORT', step)).length > 1;

export const hasCommandBeforePlace: Predicate = (steps) => steps.some(isBeforePlace);

/** Whether a robot on the table is given a MOVE, even one that the edge stops. */
export const hasMove: Predicate = (steps) => countValid('MOVE', steps) > 0;

export const hasMoveAtEdge: Predicate = (steps) =>
  steps.some(({ outcome }) => outcome.kind === 'bump');

/** Whether a robot on the table is given a LEFT or a RIGHT. */
export const hasTurn: Predicate = (steps) =>
  countValid('LEFT', steps) > 0 || countValid('RIGHT', steps) > 0;

/** Whether a robot on the table is given two LEFTs or two RIGHTs, in a row or not. */
export const repeatsTurn: Predicate = (steps) =>
  countValid('LEFT', steps) > 1 || countValid('RIGHT', steps) > 1;

export const startsWithOffTablePlace: Predicate = ([first]) =>
  first !== undefined && isOffTablePlace(first);

/** Whether a PLACE off the table comes anywhere after a valid PLACE. */
export const hasLaterOffTablePlace: Predicate = (steps) => {
  const lastOffTable = steps.findLastIndex(isOffTablePlace);
  return lastOffTable > 0 && hasValidPlace(steps.slice(0, lastOffTable));
};

export const hasReport: Predicate = (steps) => steps.some((step) => isCommand('REPORT', step));

// What a script is about, told from the interpreter's steps. Each rule names one of these tests.
import type { Step } from '../../../core/interpreter.js';

export type AnyStep = Step<unknown>;
export type Subject = (steps: AnyStep[]) => boolean;

const is = (word: string, { statement }: AnyStep) => statement.text.startsWith(word);

const isRepaired = ({ statement: { meaning } }: AnyStep) =>
  meaning.kind === 'command' && meaning.repairs !== undefined;

const isMistake = (step: AnyStep) => step.outcome.kind === 'mistake' || isRepaired(step);

export const isOffTable = (step: AnyStep) => is('PLACE', step) && isMistake(step);

export const isBeforePlace = (step: AnyStep) => isMistake(step) && !is('PLACE', step);

/** How often the command is given and is no mistake. */
const count = (word: string, steps: AnyStep[]) =>
  steps.filter((step) => is(word, step) && !isMistake(step)).length;

export const places: Subject = (steps) => count('PLACE', steps) > 0;

export const placesOrReportsTwice: Subject = (steps) =>
  count('PLACE', steps) > 1 || steps.filter((step) => is('REPORT', step)).length > 1;

export const commandsBeforePlace: Subject = (steps) => steps.some(isBeforePlace);

export const moves: Subject = (steps) => count('MOVE', steps) > 0;

export const bumps: Subject = (steps) => steps.some(({ outcome }) => outcome.kind === 'bump');

export const turns: Subject = (steps) => count('LEFT', steps) > 0 || count('RIGHT', steps) > 0;

export const turnsTwiceOneWay: Subject = (steps) =>
  count('LEFT', steps) > 1 || count('RIGHT', steps) > 1;

export const opensOffTable: Subject = ([first]) => first !== undefined && isOffTable(first);

export const placesOffTableLater: Subject = (steps) => {
  const lastOffTable = steps.findLastIndex(isOffTable);
  return lastOffTable > 0 && places(steps.slice(0, lastOffTable));
};

export const reports: Subject = (steps) => steps.some((step) => is('REPORT', step));

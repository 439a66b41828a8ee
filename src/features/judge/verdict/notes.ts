// Malformed lines. The exercise leaves them open, so they break no rule, but its reviewers try them.
import { middleOf, type Settings } from '../rules/cases.js';
import type { Runner } from './runner.js';
import type { Failure } from '../reports/trial.js';

const MALFORMED = [
  { name: 'an empty line', line: '' },
  { name: 'an unknown command', line: 'JUMP' },
  { name: 'a PLACE with values missing', line: 'PLACE 1', isRepairable: true },
  { name: 'a PLACE with letters for numbers', line: 'PLACE A,B,NORTH' },
  { name: 'a PLACE with an unknown direction', line: 'PLACE 1,1,UP' },
];

/** Each fact, with the script that shows it. */
export async function* notes(
  settings: Settings,
  runner: Runner,
): AsyncGenerator<[string, Failure]> {
  const scriptWith = (line: string) => [middleOf(settings), line, 'REPORT'];
  const together = MALFORMED.flatMap(({ line }) => scriptWith(line));
  if ((await runner.tryDespiteLostOutput(together)).result === 'right') return;

  for (const { name, line, isRepairable } of MALFORMED) {
    const trial = await runner.tryDespiteSlowness(scriptWith(line));
    if (trial.result === 'right' || trial.result === 'cut off') continue;
    const usual = settings.lenient && isRepairable ? 'filled in from 0,0,NORTH' : 'ignored';
    yield [`${name} is not ${usual}`, await runner.followUp(trial)];
  }
}

// One try of one script: the program is run, and its reports are compared with the right ones.
import type { Script } from './cases.js';
import type { Launch, Run, Wait } from './launch.js';
import { positionsIn, type Found } from './reports.js';
import { grade, hasReported, lingers, withoutReports, type Style } from './style.js';

export interface Trial {
  /** A run that is cut off decides nothing. `hangs` means that the program is proved at fault. */
  readonly result: 'right' | 'wrong' | 'cut off' | 'hangs';
  readonly script: Script;
  readonly expected: string[];
  readonly got: string[];
  readonly run: Run;
}

export interface Failure extends Trial {
  /** Whether the program would have answered nothing more, as when it has left. */
  readonly wentSilent: boolean;
}

export async function runTrial(
  launch: Launch,
  style: Style,
  script: Script,
  expected: string[],
  wait: Wait,
): Promise<Trial> {
  const start = (lines: Script, isEnough: (found: Found[]) => boolean) => {
    const hasAnswered = (stdout: string) => lingers(style.first) && isEnough(positionsIn(stdout));
    return launch(lines, { ...wait, hasAnswered });
  };
  const run = await start(script, (found) => hasReported(style, expected, found));
  const found = positionsIn(run.stdout);
  let graded = grade(style, expected, found, style.first.noise);
  let isLate = run.ending === 'timed out';

  // A second start is made only if noise could explain the difference.
  const extra = found.length - expected.length * style.copies;
  if (!graded.isRight && !isLate && extra > 0) {
    const muted = await start(withoutReports(script), (noise) => noise.length >= extra);
    graded = grade(style, expected, found, positionsIn(muted.stdout));
    isLate = muted.ending === 'timed out';
  }
  const isCutOff = isLate || (lingers(run) && graded.isShort);
  const result = graded.isRight ? 'right' : isCutOff ? 'cut off' : 'wrong';
  return { result, script, expected, got: graded.got, run };
}

/** The index of the first report that is not the one expected. */
export function firstDifference({ expected, got }: Trial): number {
  const at = expected.findIndex((position, i) => position !== got[i]);
  return at < 0 ? expected.length : at;
}

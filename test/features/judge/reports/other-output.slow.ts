// Every planted bug gets the same verdict, whatever else the program prints.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BUGS } from '../solution.js';
import { verdictOn } from '../solutions.js';

const OTHER_OUTPUT = [
  ...['confirms', 'chatty', 'bare-moves', 'status', 'state-prompt', 'example-prompt', 'grid'],
  ...['banner', 'echo', 'complains', 'bare-complaints', 'final', 'labelled-summary', 'asks'],
];

const anyOtherOutput = fc.subarray(OTHER_OUTPUT, { minLength: 1, maxLength: 4 });

test.each(['plain', ...BUGS])(
  'other output does not change the verdict on the bug %s',
  async (bug) => {
    const quiet = await verdictOn(bug);
    expect(quiet.status).toBe(bug === 'plain' ? 0 : 1);
    await fc.assert(
      fc.asyncProperty(anyOtherOutput, async (otherOutput) => {
        // With these bugs, a closing position cannot be told from the last report.
        fc.pre(
          !(
            ['exits-at-line-60', 'reports-once', 'prints-last-report-only'].includes(bug) &&
            otherOutput.includes('final')
          ),
        );
        expect(await verdictOn([bug, ...otherOutput].join())).toEqual(quiet);
      }),
      { numRuns: 4, seed: BUGS.indexOf(bug) },
    );
  },
);

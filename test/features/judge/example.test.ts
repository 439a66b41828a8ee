// The worked example in docs/architecture.md shows what really happens.
import { expect, test } from 'vitest';
import { withoutReports } from '../../../src/features/judge/cases/script.js';
import { blocks } from '../../pages.js';
import { runSolution } from './solution.js';
import { judgeTraits } from './solutions.js';

const TRAITS = 'banner,confirms,stuck-after-edge';

test('the two outputs are those of the script, with and without its REPORTs', () => {
  const [, ...rows] = blocks('docs/architecture.md', 'runs')[0].trimEnd().split('\n');
  const column = (i) => rows.map((row) => row.split(/ {3,}/)[i]).filter(Boolean);
  const outputOf = (script) => runSolution(TRAITS, script).stdout.trimEnd().split('\n');
  expect(outputOf(column(0))).toEqual(column(1));
  expect(outputOf(withoutReports(column(0)))).toEqual(column(2));
});

test('the FAIL is in the verdict', async () => {
  const [failure] = blocks('docs/architecture.md', 'verdict');
  expect((await judgeTraits(TRAITS)).stdout).toContain(failure);
});

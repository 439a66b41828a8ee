// ESLint enforces the table of imports in docs/architecture.md.
import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT } from '../program.js';

test.each([
  ['core/robot.ts', "await import('../features/log.js');", true],
  ['core/robot.ts', "export type Log = typeof import('../features/log.js');", true],
  ['cli/glob.ts', "await import('../features/log.js');", true],
  ['features/lenient.ts', "await import('./log.js');", true],
  ['features/lenient.ts', "import './log.js';", true],
  ['features/lenient.ts', "import '../world.js';", false],
  ['features/lenient.ts', "import '../reading/lines.js';", false],
  ['main.ts', "await import('./features/log.js');", false],
])('in %s, whether %s is refused: %s', async (file, code, isRefused) => {
  const filePath = join(ROOT, 'src', file);
  const [{ messages }] = await new ESLint({ cwd: ROOT }).lintText(code, { filePath });
  expect(messages.some(({ ruleId }) => ruleId?.startsWith('no-restricted'))).toBe(isRefused);
});

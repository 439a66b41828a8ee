// `npm run new-command` cannot describe a command, so these fail until its author has.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFINITIONS } from '../../../src/features/extended/commands.js';
import { ROOT } from '../../program.js';

const page = readFileSync(join(ROOT, 'docs/extended.md'), 'utf8');
const firstCells = page.match(/^\|[^|]+/gm).join('');

test.each(DEFINITIONS)('$word has help of its own', ({ help }) => {
  expect(help).not.toMatch(/^Say here/);
});

test.each(DEFINITIONS)('$word has a row in docs/extended.md', ({ word }) => {
  expect(firstCells).toMatch(new RegExp(`\`${word}\\b`));
});

// What only a real terminal shows: its modes, its signals and redirection.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder, WALK } from '../program.js';
import { KEYS } from '../screen.js';
import { pseudoTerminal } from './terminal.js';

async function prompt(args, options) {
  const term = pseudoTerminal(args, options);
  await term.ready();
  return term;
}

test('the prompt sends only answers to a redirected output, uncoloured', async () => {
  const cwd = folder();
  const term = await prompt('-e --width 1 --height 1 > out', { cwd });
  await term.type('oops\rPLACE 0,0,EAST A\rMAP A\r', /Position: 0,0,EAST\n>$/);
  await term.type(KEYS.ctrlD, /status 0$/);
  expect(readFileSync(join(cwd, 'out'), 'utf8')).toBe("   0\n0 [>]\nA's Position: 0,0,EAST\n");
});

describe.each([
  ['drawn', '', {}],
  ['manual', '-m', {}],
  ['dumb', '', { TERM: 'dumb' }],
])('leaving the %s prompt restores the terminal', (_, args, env) => {
  test.each([KEYS.ctrlD, 'EXIT\r', 'quit\r'])('%j gives status 0', async (keys) => {
    const term = await prompt(args, { env });
    await term.type(keys, /\nstatus 0$/);
  });

  test('Ctrl-C clears a half-typed line, and then gives status 130', async () => {
    const term = await prompt(args, { env });
    await term.type(`MOVE${KEYS.left}`, /> MOVE$/);
    await term.type(KEYS.ctrlC, /\n>$/);
    await term.type(KEYS.ctrlC, /\n>\nstatus 130$/);
  });
});

test('a replay waits before each command, and stops for Ctrl-C', async () => {
  const term = pseudoTerminal('--replay --delay 600000 --log log w', { cwd: folder({ w: WALK }) });
  await term.shows(/No robot yet$/);
  await term.type(KEYS.ctrlC, /No robot yet\n.*status 130$/);
});

// What only a real terminal shows: its modes, its signals and redirection.
import { readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test as anywhere } from 'vitest';
import { folder, WALK } from '../program.js';
import { KEYS } from '../screen.js';
import { LACKS } from '../system.js';
import { AS_WINDOWS, opened, PROGRAM, run } from './executable.js';
import { interactiveShell, pseudoTerminal } from './terminal.js';

const test = anywhere.skipIf(LACKS.unixTerminal);

async function prompt(args, options) {
  const term = await pseudoTerminal(args, options);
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

test('a terminal that is left raw is noticed', async () => {
  const term = await pseudoTerminal('--version; stty raw');
  await term.shows(/status 0, modes changed$/);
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
  const term = await pseudoTerminal('--replay --delay 600000 --log log w', {
    cwd: folder({ w: WALK }),
  });
  await term.shows(/No robot yet$/);
  await term.type(KEYS.ctrlC, /No robot yet\n.*status 130$/);
});

test('a replay stops for Ctrl-C while it waits for a pipe', async () => {
  const cwd = folder();
  run('mkfifo', ['fifo'], { cwd });
  writeSync(opened(cwd, 'fifo', 'r+'), 'PLACE 1,1,EAST\n');
  const term = await pseudoTerminal('--replay --delay 0 fifo', { cwd });
  await term.shows(/Position: 1,1,EAST$/);
  await term.type(KEYS.ctrlC, /status 130$/);
});

test.each([
  ['prompt', '| tee out', `PLACE 1,1,EAST\r${'REPORT\r'.repeat(20)}EXIT\r`],
  ['replay', '--replay --delay 0 w | tee out', ''],
])('the %s wipes no answer that passes through a pipe', async (_, args, keys) => {
  const term = await pseudoTerminal(args, {
    cwd: folder({ w: `PLACE 1,1,EAST${'; REPORT'.repeat(20)}` }),
  });
  if (keys) await term.ready();
  await term.type(keys, /status 0$/);
  expect(term.text().match(/(?<!PLACE |Position: )1,1,EAST/g)).toHaveLength(20);
});

test.each([
  ['alone', PROGRAM],
  ['under a wrapper', 'sh wrapper'],
  ['in a pipeline', `${PROGRAM} | cat`],
])('Ctrl-Z suspends the prompt %s, and fg brings it back', async (_, command) => {
  const term = await interactiveShell(folder({ wrapper: `${PROGRAM}; true` }));
  await term.type(`${command}\r`, /\n>$/);
  await term.type('PLACE 1,1,EAST\rREP', /> REP$/);
  await term.type(KEYS.ctrlZ, /Stopped.*\n\$$/);
  await term.type('fg\r', /\$ fg\n[^]*> REP$/);
  await term.type('ORT\rEXIT\r', /Stopped[^]*\$ fg\n[^]*REPORT\n[^]*1,1,EAST[^]*\$$/);
  expect(term.squares()).toBe(0);
});

test.each(['w', '- < w'])('keys leave no marks on a replay of %s', async (input) => {
  const term = await pseudoTerminal(`--replay --delay 400 ${input}`, { cwd: folder({ w: WALK }) });
  await term.shows(/No robot yet|Position/);
  await term.type('\r\rjunk\r', /Position: 3,3,NORTH\nstatus 0$/);
  expect(term.text()).toMatch(/^(> .+\n){6}3,3,NORTH\n {3}0.*\n4 /);
  expect(term.text()).not.toContain('junk');
});

test("a suspended replay leaves the shell's lines alone", async () => {
  const term = await interactiveShell(folder({ w: `PLACE 0,0,EAST${'; LEFT'.repeat(500)}` }));
  await term.type(`${PROGRAM} --replay --delay 50 w\r`, /Position/);
  await term.type(KEYS.ctrlZ, /Stopped.*\n\$$/);
  await term.type('fg\r', /Stopped.*\n\$ fg\n.*replay.*\n(> LEFT\n){2,} {3}0[^]*Position.*$/);
  await term.type(KEYS.ctrlC, /\$$/);
  expect(term.squares()).toBe(25);
});

test.each([
  ['', /^Waiting for input to check.*$/],
  ['fixtures/example-a.txt -', /^ok fixtures.*\nWaiting for input to check.*$/],
])('--check %s says that it waits for the keyboard', async (files, waiting) => {
  const term = await pseudoTerminal(`--check ${files}`, { cols: 100 });
  await term.shows(waiting);
  await term.type(`${WALK}Output: 3,3,NORTH\n${KEYS.ctrlD}`, /\nok <stdin>\n.*\nstatus 0$/);
});

test.each([
  ['--check', 'Output: nothing'],
  ['--judge "echo hello" -', '# no commands'],
])('%s on a terminal ends at EXIT', async (args, line) => {
  const term = await pseudoTerminal(args, { cols: 100 });
  await term.type(`${line}\nEXIT\n`, /\n\d passed, 0 failed\n[^]*status \d$/);
});

test.each(['> out', '-m > out', '| tee out'])(
  'with %s, HELP is shown once and saved',
  async (args) => {
    const cwd = folder();
    const term = await prompt(args, { cwd });
    await term.type('help\rEXIT\r', /Take back the last change\n[^]*status 0$/);
    expect(term.text().match(/Go one square forward/g)).toHaveLength(1);
    expect(readFileSync(join(cwd, 'out'), 'utf8')).toMatch(/^PLACE X,Y,F .*\n(.+\n){7}UNDO .*\n$/);
  },
);

test.each(['w', 'w 1<> fifo'])(
  'as on Windows, Ctrl-C in a replay of %s gives 130',
  async (args) => {
    // On Windows a process that is ended by a signal gets another status, so it must exit by itself.
    const cwd = folder({
      w: WALK,
      'exits.cjs': "process.on('exit', (n) => console.error('exits', n))",
    });
    run('mkfifo', ['fifo'], { cwd });
    const env = { NODE_OPTIONS: `${AS_WINDOWS.NODE_OPTIONS} --require ./exits.cjs` };
    const term = await pseudoTerminal(`--replay --delay 600000 ${args}`, { cwd, env });
    await term.shows(/No robot yet$/);
    await term.type(KEYS.ctrlC, /exits 130\nstatus 130$/);
  },
);

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { END, folder, robot, WALK } from '../../program.js';
import { KEYS, terminal } from '../../screen.js';

const ESCAPE = '\x1b';
const COLOUR = new RegExp(`${ESCAPE}\\[3\\dm`);

const at = (position) => new RegExp(`Position: ${position}\\n>$`);

async function prompt(args, options) {
  const term = terminal(args, options);
  await term.ready();
  return term;
}

describe('the drawn prompt', () => {
  test('keeps one drawing, beneath the commands and their answers', async () => {
    const term = await prompt();
    await term.type('PLACE 0,4,NORTH\r', at('0,4,NORTH'));
    await term.type('move; mvoe; right; report\r', at('0,4,EAST'));
    expect(term.text().split('\n').slice(2)).toEqual([
      '> PLACE 0,4,NORTH',
      '> move; mvoe; right; report',
      'ignored "move": the edge of the table is in the way',
      'ignored "mvoe": unknown command; did you mean MOVE?',
      '0,4,EAST',
      '   0   1   2   3   4',
      '4 [>] [ ] [ ] [ ] [ ]     N (+Y)',
      '3 [ ] [ ] [ ] [ ] [ ]   W + E (+X)',
      '2 [ ] [ ] [ ] [ ] [ ]     S',
      ...[1, 0].map((y) => `${y} [ ] [ ] [ ] [ ] [ ]`),
      'Position: 0,4,EAST',
      '>',
    ]);
    expect(term.raw()).toMatch(COLOUR);
  });

  test.each(['\v', '\u2028', '\u2029'])('%j ends a pasted comment', async (end) => {
    const term = await prompt();
    await term.type(`# go${end}PLACE 0,0,NORTH${end}MOVE${end}MOVE${end}`, at('0,2,NORTH'));
  });

  test('Ctrl-K, which is also U+000B, clears the rest of the line', async () => {
    const term = await prompt();
    await term.type(`PLACE 1,1,EASTER${KEYS.left}`, /EASTER$/);
    await term.type('\v', /EASTE$/);
    await term.type(`${KEYS.left}\v`, /> PLACE 1,1,EAST$/);
    await term.type('\r', at('1,1,EAST'));
  });

  test('-i draws the table that a file leaves, and UNDO takes its changes back', async () => {
    const term = await prompt(`-i ${join('fixtures', 'example-c.txt')}`);
    expect(term.text()).toMatch(at('3,3,NORTH'));
    await term.type('UNDO\r', at('3,2,NORTH'));
  });

  test('Up and Down recall lines, and UNDO takes them back', async () => {
    const term = await prompt();
    await term.type('PLACE 0,0,NORTH\rMOVE\r', at('0,1,NORTH'));
    await term.type(`${KEYS.up}${KEYS.up}${KEYS.down}\r`, at('0,2,NORTH'));
    await term.type('UNDO\r', at('0,1,NORTH'));
    await term.type('UNDO; UNDO; UNDO\r', /nothing to undo[^]*No robot yet\n>$/);
  });

  test('Tab completes commands, directions and names, and lists a choice', async () => {
    const term = await prompt('-e');
    await term.type('pl\t', /> PLACE$/);
    await term.type('1,1,w\t', /> PLACE 1,1,WEST$/);
    await term.type(' Zoë; re\t', /\nREPORT {2}REMOVE\n[^]*Zoë; re$/);
    await term.type('p\rmove z\t', /> move Zoë$/);
    await term.type('\rmap \t', /\nBOARD {2}Zoë\n[^]*> map$/);
    expect(term.squares()).toBe(25);
  });

  test.each(['\r', '\n', '\r\n', '\u2028'])('50 lines pasted with %j run in order', async (end) => {
    const term = await prompt();
    const positions = Array.from({ length: 25 }, (_, i) => `${i % 5},${Math.floor(i / 5)},EAST`);
    const paste = positions.map((position) => `PLACE\t${position}${end}REPORT${end}`).join('');
    await term.type(`${paste}LE`, /Position: 4,4,EAST\n> LE$/);
    expect(term.text().match(/^\d,\d,EAST$/gm)).toEqual(positions);
    expect(term.text().match(/^>/gm)).toHaveLength(51);
    expect(term.squares()).toBe(25);
  });

  test('a line wider than the terminal can be edited and run', async () => {
    const term = await prompt('', { cols: 40 });
    await term.type(`PLACE 1,1,EAST${'; LEFT'.repeat(20)}; MVE`, /MVE$/);
    await term.type(`${KEYS.left}${KEYS.left}O\r`, at('2,1,EAST'));
    expect(term.text().match(/> PLACE/g)).toHaveLength(1);
    expect(term.text()).toContain('EXIT leaves.');
    expect(term.squares()).toBe(25);
  });

  test('the drawing follows a resize', async () => {
    const term = await prompt('--width 15', { rows: 40 });
    expect(term.squares()).toBe(75);
    term.resize(30, 40);
    await term.shows(/window/);
    await term.type('PLACE 14,0,EAST\r', at('14,0,EAST'));
    expect(term.squares()).toBe(35);
    term.resize(80, 40);
    await term.shows(/\]\nPosition/);
    expect(term.squares()).toBe(75);
    expect(term.text()).toContain('> PLACE 14,0,EAST');
  });

  test('on 40 × 12, a window on 100 × 100 follows the robot last commanded', async () => {
    const term = await prompt('-e --width 100 --height 100', { cols: 40, rows: 12 });
    await term.type('PLACE 50,50,NORTH A\rPLACE 99,99,EAST B\r', at('99,99,EAST'));
    expect(term.text()).toMatch(/^99 .*\[>\]$/m);
    await term.type('MOVE A\r', at('50,51,NORTH'));
    expect(term.text()).toMatch(/^51 (\[ \] ){4}\[Λ\]( \[ \]){4}$/m);
    await term.type('LEFT B\rUNDO\rUNDO\r', at('50,50,NORTH'));
    expect(term.squares()).toBe(45);
  });

  test('takes the dialects and a log, and is not strict', async () => {
    const cwd = folder();
    const term = await prompt('--strict --case-sensitive --final --log log', { cwd });
    await term.type('move\rPLACE 1,1,EAST\rEXIT\r', /\n1,1,EAST\nstatus 0$/);
    expect(readFileSync(join(cwd, 'log'), 'utf8')).toMatch(
      /^<stdin>:1: move -> ignored.*\n.*EAST\n.*EXIT.*\n$/,
    );
  });

  test('lists the robots, and marks the one last commanded', async () => {
    const term = await prompt('-e');
    await term.type('PLACE 0,0,EAST Ada; PLACE 4,4,WEST Bob; MOVE ada\r', at('1,0,EAST'));
    expect(term.text()).toMatch(/ \* Ada 1,0,EAST\n.* {2}Bob 4,4,WEST\n/);
    await term.type('LEFT Bob; MAP\r', at('4,4,SOUTH'));
    expect(term.text()).toMatch(/ {2}Ada 1,0,EAST\n.* \* Bob 4,4,SOUTH\n/);
    expect(term.text().match(/W \+ E/g)).toHaveLength(1);
  });

  test('a long list of robots is cut, and keeps the marked one', async () => {
    const term = await prompt('-e', { rows: 12 });
    const places = Array.from(
      { length: 20 },
      (_, i) => `PLACE ${i % 5},${Math.floor(i / 5)},EAST\r`,
    );
    await term.type(places.join(''), /\* R20 4,3,EAST\n.*and 15 more\nR20's/);
  });

  test('the list, and then the compass, give way on a narrow terminal', async () => {
    const term = await prompt('-e', { cols: 54 });
    await term.type('PLACE 0,0,EAST ロボット\r', at('0,0,EAST'));
    expect(term.text()).toMatch(/^[^*]*W \+ E[^*]*$/);
    term.resize(30, 24);
    await term.shows(/^[^+]*$/);
    expect(term.squares()).toBe(25);
  });

  test("Tab's list breaks between words", async () => {
    const term = await prompt('', { cols: 24 });
    await term.type(
      '\t',
      /\nPLACE {2}MOVE {2}LEFT\nRIGHT {2}REPORT {2}HELP\nEXIT {2}QUIT {2}UNDO\n/,
    );
  });

  test.each([{ NO_COLOR: '1' }, { NODE_DISABLE_COLORS: '1' }, { FORCE_COLOR: '0' }])(
    '%j leaves the drawing, without colour',
    async (env) => {
      const term = await prompt('', { env });
      await term.type('PLACE 0,0,NORTH\r', /\[Λ\]/);
      expect(term.raw()).not.toMatch(COLOUR);
    },
  );
});

describe('a long message', () => {
  const NO_ROBOT =
    'ignored "move": no robot is on the table; start with PLACE, as in PLACE 0,0,NORTH';

  test.each([
    ['', 25],
    ['-m', 0],
  ])('breaks at spaces, by the present width, at the prompt %j', async (args, squares) => {
    const term = await prompt(args, { rows: 40 });
    await term.type('move\r', /\nignored "move": no robot .* as in PLACE\n0,0,NORTH\n[^]*>$/);
    term.resize(40, 40);
    await term.type('east\r', /forward\n[^]*>$/);
    expect(term.text()).toContain(
      '> east\nignored "east": a direction is not a\ncommand; LEFT and RIGHT turn the robot,\nand MOVE takes it forward\n',
    );
    expect(term.squares()).toBe(squares);
  });

  test('breaks at spaces in the greeting too', async () => {
    const term = await prompt('', { cols: 34 });
    expect(term.text()).toMatch(/^Toy robot. Type PLACE 0,0,NORTH\nto start, [^]*UNDO\ntakes one/);
  });

  test('stays one line in a file or a pipe', async () => {
    expect((await robot(['-m'], { input: 'move' })).stderr).toContain(`> ${NO_ROBOT}\n`);
  });
});

test('Ctrl-C clears a half-typed line, and then gives status 130', async () => {
  const term = await prompt();
  await term.type(`MOVE${KEYS.ctrlC}LEFT`, /\n> LEFT$/);
  await term.type(KEYS.ctrlC.repeat(2), /\n>\nstatus 130$/);
});

describe('the plain prompt', () => {
  test('-m draws nothing and moves no cursor', async () => {
    const term = await prompt('-m');
    await term.type(
      'PLACE 0,0,SOUTH\rMOVE\rREPORT\r',
      /\n> MOVE\n.*edge.*\n> REPORT\n0,0,SOUTH\n>$/,
    );
    expect(term.raw()).not.toContain(ESCAPE);
    expect(term.squares()).toBe(0);
  });

  test('TERM=dumb gets no escape codes, even while editing', async () => {
    const term = await prompt('-e', { env: { TERM: 'dumb' } });
    await term.type(`PLACE 0,0,EASTT${KEYS.backspace}\rMAP\r`, /\n> PLACE 0,0,EAST\n[^]*-\n>$/);
    expect(term.raw()).not.toContain(ESCAPE);
  });

  test('needs no terminal, and explains everything', async () => {
    const run = await robot(['-m', '--strict'], { input: `${'oops\r\n'.repeat(25)}${WALK}` });
    expect(run).toMatchObject({ status: 0, stdout: END });
    expect(run.stderr.match(/^> ignored "oops"/gm)).toHaveLength(25);
  });

  test('goes on from a file, in which UNDO is a mistake', async () => {
    const cwd = folder({ w: `${WALK}UNDO\nEXIT\nLEFT` });
    const run = await robot(['-m', '--final', 'w'], { cwd, input: 'REPORT\nUNDO\n' });
    expect(run.stdout).toBe(`${END}${END}3,2,NORTH\n`);
    expect(run.stderr).toMatch(/^w:7: .*only at the prompt/);
  });

  test.each([[[]], [['-e']]])(
    'UNDO goes 1,000 deep and skips what changed nothing, with %j',
    async (flags) => {
      const place = `PLACE 0,0,EAST ${flags.length > 0 ? 'A' : ''}\n`;
      const input = `${place}${'MOVE\n'.repeat(1500)}${place}${place}${'UNDO\n'.repeat(1001)}REPORT`;
      expect((await robot(['-m', '--width', '2000', ...flags], { input })).stdout).toMatch(
        /\b500,0,EAST\n$/,
      );
    },
  );

  test('UNDO takes a robot off after it was placed twice', async () => {
    const input = 'PLACE 0,0,NORTH Ada\nPLACE 0,0,NORTH Ada\nUNDO\nREPORT';
    expect(await robot(['-e', '-m'], { input })).toMatchObject({
      stdout: '',
      stderr: expect.stringContaining('no robot'),
    });
  });

  test('says to start with PLACE only if the file left no robot', async () => {
    const cwd = folder({ walk: WALK, empty: '' });
    expect((await robot(['-m', 'walk'], { cwd })).stderr).not.toContain('PLACE');
    expect((await robot(['-m', 'empty'], { cwd })).stderr).toContain('PLACE');
  });

  test('will not log to its own input', async () => {
    const cwd = folder({ w: WALK });
    expect((await robot(['-m', '--log', 'w', 'w'], { cwd })).status).toBe(2);
  });
});

test('a map is coloured on a terminal, but not for --check', async () => {
  const shown = terminal('-e fixtures/extended/map.txt');
  await shown.shows(/status 0$/);
  expect(shown.raw()).toMatch(COLOUR);
  await terminal('-e --check fixtures/extended/map.txt').shows(/^ok /);
});

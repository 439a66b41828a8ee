// --judge on the user's own files.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textOf } from '../../../src/features/judge/process/launch.js';
import { NODE, shell } from '../../e2e/executable.js';
import { anyPlace, play } from '../../play.js';
import { folder, inFolder, robot, ROOT } from '../../program.js';
import { LACKS } from '../../system.js';
import { runSolution } from './solution.js';
import { judge, nodeCode, program } from './solutions.js';

const WALK = 'PLACE 0,0,NORTH\nMOVE\nREPORT\n';
const OK = 'ok a\n1 passed, 0 failed\n';

/** A program is a function of the text that it is sent. This one loses a last line with no end. */
const strict = (traits) => (text) => runSolution(traits, text.split('\n').slice(0, -1));

/** This one takes any letter case, spacing and line end. */
const forgiving = (traits) => (text) => {
  const lines = text.toUpperCase().split('\n');
  const tidy = lines.map((line) => line.trim().replace(/\s+/g, ' ').replaceAll(', ', ','));
  return runSolution(traits, tidy.filter(Boolean));
};

const CRASH = { stderr: 'IndexError\n', ending: 1 };
const HANG = { ending: 'timed out' };

/** This one runs as far as the first match of `place` in its text, and then ends in the given way. */
const endingAt =
  (place, end, traits = 'plain') =>
  (text) => {
    const at = text.search(place);
    return at < 0 ? forgiving(traits)(text) : { ...forgiving(traits)(text.slice(0, at)), ...end };
  };

/** Judges a program on these files. The program is such a function, or the traits of a strict one. */
async function judgeOn(files, solution = 'plain', settings = {}) {
  const sent = [];
  async function launch(script, options) {
    sent.push(textOf(script, options));
    return (typeof solution === 'string' ? strict(solution) : solution)(sent.at(-1), options);
  }
  const paths = Object.keys(files);
  const run = () => judge('ruby robot.rb', { launch, paths, ...settings });
  // The first two scripts are the judge's own.
  return { ...(await inFolder(folder(files), run)), sent: sent.slice(2) };
}

test('each file gets a line, and its mistakes get no warning', async () => {
  const cwd = folder({
    'walk.txt': WALK,
    'bad.txt': 'PLACE 0,0,NORTH\nPLACE A,B,NORTH\nREPORT\n',
    'notes.txt': 'MOVE\n',
  });
  const args = ['--judge', program('crashes-on-letters'), '-f', 'walk.txt', 'bad.txt', 'notes.txt'];
  const { status, stdout, stderr } = await robot(args, { cwd });
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect(stdout.split('\n')).toEqual([
    'ok walk.txt',
    'FAIL bad.txt:3',
    '  > PLACE 0,0,NORTH',
    '  > PLACE A,B,NORTH',
    '  > REPORT',
    '  expected 0,0,NORTH, got nothing',
    '  it died with status 1',
    '  | not a number: A',
    'skip notes.txt: it has no REPORT',
    '1 passed, 1 failed',
    '',
  ]);
});

describe('what is sent', () => {
  test.each([
    ' place 1, 2,\teast \n\n  \nMove\nreport\n',
    'PLACE 1,2,EAST\r\nMOVE\nREPORT\r\n',
    'PLACE 1,2,EAST\nREPORT',
    'My walk.\nPLACE 1,2,EAST\nPLACE 1,2,\nJUMP  3\nREPORT\n',
  ])('%j is sent as it is, once', async (text) => {
    expect(await judgeOn({ a: text }, forgiving('plain'))).toMatchObject({
      stdout: OK,
      sent: [text],
    });
  });

  test.each([
    `${WALK}Output: 0,1,NORTH`,
    `Expected: 0,1,NORTH\n${WALK}`,
    `${WALK}# Output: 0,1,NORTH\n`,
    `${WALK}quit # now\n- LEFT # Output 1,1\n`,
  ])('leaving out the answers and the EXIT of %j is no rewriting', async (text) => {
    expect(await judgeOn({ a: text })).toMatchObject({ stdout: OK, sent: [WALK] });
  });

  test.each([
    { name: 'a comment', text: `# walk\n${WALK}` },
    { name: 'a comment after a command', text: `${WALK}left  // turn\n`, sent: `${WALK}left\n` },
    { name: 'an answer that does not count', text: `${WALK}# Output: 1,1,EAST\n=> 0,1,NORTH` },
    { name: 'a comment that only looks like an answer', text: `# Output 1,1\n${WALK}` },
    { name: 'decoration', text: `Example a\n-----\n${WALK}` },
    { name: 'HELP', text: `HELP\n${WALK}` },
    { name: 'a byte-order mark', text: `\ufeff${WALK}` },
    { name: 'a mark before an answer', text: `\ufeffOutput: 0,1,NORTH\n${WALK}` },
    { name: 'UTF-16', text: Buffer.from(`\ufeff${WALK}`, 'utf16le') },
    { name: 'Latin-1', text: Buffer.from(`${WALK}é\n`, 'latin1'), sent: `${WALK}\ufffd\n` },
    { name: 'CR alone', text: WALK.replaceAll('\n', '\r') },
    { name: 'marks', text: '- place +0 00 north\n<b>move</b>\nreport.\n' },
    { name: 'an answer beside a command', text: WALK.replace('REPORT', 'report => 0,1,NORTH') },
    { name: 'an EXIT beside a command', text: WALK.replace('REPORT', 'REPORT; EXIT; LEFT') },
    { name: 'a row', text: 'place 0,0,north move; report', sent: WALK.trim() },
    {
      name: 'a mistake in a row',
      text: `${WALK}jump up; left\r\n`,
      sent: `${WALK}jump up\r\nLEFT\r\n`,
    },
  ])('a file with $name is rewritten', async ({ text, sent = WALK }) => {
    expect(await judgeOn({ a: text }, forgiving('plain'))).toMatchObject({
      stdout: 'ok a (rewritten)\n1 passed, 0 failed\n',
      sent: [sent],
    });
  });

  test('a line that is too long to hold is rewritten', async () => {
    const { stdout } = await judgeOn({ a: `${'x'.repeat(200_000)}\n${WALK}` });
    expect(stdout).toMatch(/^ok a \(rewritten\)\n/);
  });

  test('a process gets the bytes of the file, and none of its answers', async () => {
    const text = 'PLACE 0,0,NORTH\nREPORT\n\r\nleft';
    const cwd = folder({ a: `Output: 0,0,NORTH\n${text}` });
    const command = `${nodeCode("fs.copyFileSync(process.argv[1], 'got')")} {} && ${program()} {}`;
    expect((await robot(['--judge', command, 'a'], { cwd })).stdout).toBe(OK);
    expect(readFileSync(join(cwd, 'got'), 'utf8')).toBe(text);
  });

  test("a file in toy-robot's own notation passes", async () => {
    const { stdout } = await judgeOn({ a: readFileSync(join(ROOT, 'fixtures/corners.txt')) });
    expect(stdout).toBe('ok a (rewritten)\n1 passed, 0 failed\n');
  });

  test.each([
    { text: 'PLACE 9,9,NORTH\nREPORT\n', traits: 'clamps-off-table' },
    { text: 'PLACE 1; REPORT\n', traits: 'fills-in' },
  ])('--lenient leaves the repair of $text to the program', async ({ text, traits }) => {
    expect((await judgeOn({ a: text }, traits, { lenient: true })).status).toBe(0);
    expect((await judgeOn({ a: text }, 'plain', { lenient: true })).status).toBe(1);
  });

  test.each(['MOVE 3\n', 'MOVE 3;\n'])('--lenient does not send %j as MOVE', async (line) => {
    const ignoring = (text) => strict('plain')(text.replace('MOVE 3', ''));
    const files = { a: WALK.replace('MOVE\n', line) };
    expect((await judgeOn(files, ignoring, { lenient: true })).status).toBe(1);
  });

  test.each([
    { name: 'a bullet after a semicolon', line: 'LEFT; RIGHT; - MOVE' },
    { name: 'a line that is too long', line: 'MOVE;'.repeat(14_000) },
  ])('$name is still a mistake when it is sent', async ({ line }) => {
    expect((await judgeOn({ a: `PLACE 0,0,NORTH\n${line}\nREPORT\n` })).status).toBe(0);
  });

  test('the files are read before the program can change them', async () => {
    const cwd = folder({ a: WALK, 'wipe.cjs': "require('fs').writeFileSync('a', '')" });
    const command = `${NODE} wipe.cjs && ${program()}`;
    expect((await robot(['--judge', command, 'a'], { cwd })).stdout).toMatch(/^ok a\n/);
    expect(readFileSync(`${cwd}/a`, 'utf8')).toBe('');
  });
});

describe('a FAIL', () => {
  test.each([
    { traits: 'swaps-turns', text: `${WALK}\n# turn\nLEFT; REPORT\nREPORT\n`, place: 'a:6' },
    { traits: 'starts-placed', text: `# none\nREPORT\n${WALK}`, place: 'a:2' },
    { traits: 'obeys-off-table', text: `REPORT\nPLACE 7,7,EAST\nREPORT\n${WALK}`, place: 'a:3' },
    { traits: 'obeys-off-table', text: 'PLACE 7,7,EAST\nREPORT\n', place: 'a:2' },
    {
      traits: 'obeys-off-table',
      text: `${'REPORT\n'.repeat(9)}PLACE 7,7,EAST\n${'REPORT\n'.repeat(4)}`,
      place: 'a:11',
    },
    { traits: 'starts-placed', text: `MOVE\nREPORT\n${WALK}`, place: 'a:2' },
    { traits: 'starts-placed,summary', text: `MOVE\nREPORT\n${WALK}`, place: 'a:2' },
    {
      traits: 'starts-placed',
      text: `MOVE;MOVE;RIGHT;MOVE;MOVE;LEFT;REPORT\n${WALK}`,
      place: 'a:1',
    },
    { traits: 'plain', text: `${WALK}REPORT now\n`, place: 'a:4' },
    {
      traits: 'swaps-turns,summary',
      text: `REPORT\nPLACE 2,2,NORTH\nREPORT\nLEFT\nREPORT\n`,
      place: 'a:5',
    },
    { traits: 'counts-from-1', text: `${WALK}=> 0,1,NORTH\nREPORT\n=> nothing`, place: 'a:3' },
    { traits: 'counts-from-1', text: `REPORT\n${WALK}`, place: 'a:4' },
    { traits: 'crashes-before-place', text: 'MOVE\nREPORT\n', place: 'a' },
  ])('of $traits names $place', async ({ traits, text, place }) => {
    const { status, stdout } = await judgeOn({ a: text }, traits);
    expect([status, stdout.split('\n')[0]]).toEqual([1, `FAIL ${place}`]);
  });

  test.each(['swaps-turns', 'hangs-at-west-edge'])('shows the whole script: %s', async (traits) => {
    const text = `PLACE 0,0,NORTH\nLEFT\nMOVE\n${'RIGHT\n'.repeat(20)}REPORT\n`;
    expect((await judgeOn({ a: text }, traits)).stdout).toMatch(/^FAIL a:24\n[^]*24 lines in all/);
  });

  test('is given for a hang near the start of a long file', async () => {
    const hangs = (text, { timeout }) => endingAt(/MOVE/, { ...HANG, ms: timeout })(text);
    const { stdout } = await judgeOn({ a: WALK.repeat(5) }, hangs, {
      limits: { minTimeout: 10_000 },
    });
    expect(stdout).toMatch(/^FAIL a:3\n[^]*it was stopped after 10 s\n/);
  });

  test("escapes the file's text", async () => {
    const { stdout } = await judgeOn({ a: `\x1b[2J\n${WALK}` }, 'moves-backwards-in-y');
    expect(stdout).toContain('  > \\u{1b}[2J\n');
  });

  test('shows a crash at a blank line, and what tidying changed', async () => {
    const diesAtBlankLine = endingAt(/^\r?\n/m, CRASH);
    const { stdout } = await judgeOn({ a: 'PLACE 1,1,NORTH\n\nMOVE\nREPORT\n' }, diesAtBlankLine);
    expect(stdout.split('\n')).toEqual([
      'FAIL a:4',
      '  > PLACE 1,1,NORTH',
      '  > ',
      '  > MOVE',
      '  > REPORT',
      '  expected 1,2,NORTH, got nothing',
      '  it died with status 1',
      '  | IndexError',
      '  it passes with no blank lines',
      '0 passed, 1 failed',
      '',
    ]);
  });

  test.each([
    { text: WALK.replace('MOVE', 'move'), changes: 'each command as the exercise writes it' },
    { text: WALK.replace('0,0,N', '0, 0, N'), changes: 'each command as the exercise writes it' },
    { text: WALK.replaceAll('\n', '\r\n'), changes: "LF for the file's CRLF" },
    { text: WALK.trim(), changes: 'a line end after the last line' },
    { text: `\n${WALK.trim()}`, changes: 'no blank lines and a line end after the last line' },
  ])('on $text says that it passes with $changes', async ({ text, changes }) => {
    const { stdout } = await judgeOn({ a: `Output: 0,1,NORTH\n${text}` });
    expect(stdout).toMatch(/^FAIL a:\d\n/);
    expect(stdout.split('\n').at(-3)).toBe(`  it passes with ${changes}`);
  });

  test('on a file with LF says so, if the program wants CRLF', async () => {
    const wantsCrlf = (text) => runSolution('plain', text.split('\r\n').slice(0, -1));
    const { stdout } = await judgeOn({ a: WALK, b: WALK.replaceAll('\n', '\r\n') }, wantsCrlf);
    expect(stdout).toMatch(/^FAIL a:3\n[^]*it passes with CRLF for the file's LF.*\nok b\n/);
  });

  test('suggests answers only where they could make the file pass', async () => {
    const hintFor = async (text, solution) =>
      (await judgeOn({ a: text }, solution)).stdout.split('\n').at(-3);
    const lowerCase = WALK.replace('MOVE', 'move');
    expect(await hintFor(lowerCase, 'crashes-at-end')).toMatch(/give the file Output: lines$/);
    expect((await judgeOn({ a: `${lowerCase}Output: 0,0,NORTH` })).status).toBe(0);
    expect(await hintFor(`\n${WALK}`, 'exits-on-empty-line')).toMatch(/Output: lines$/);
    expect(await hintFor(`\n${WALK}`, endingAt(/^\n/, HANG))).toBe(
      '  it passes with no blank lines',
    );
  });

  test('has no hint if the tidied file fails too', async () => {
    const { stdout } = await judgeOn({ a: `\n${WALK}` }, 'moves-backwards-in-y');
    expect(stdout).toMatch(/got 0,0,NORTH\n0 passed, 1 failed\n$/);
  });

  test('in a long file ends at the REPORT that differs', async () => {
    const text = `PLACE 2,2,NORTH\n${'REPORT\n'.repeat(12)}LEFT\nREPORT\n${'MOVE\nREPORT\n'.repeat(5)}`;
    expect((await judgeOn({ a: text }, 'swaps-turns')).stdout).toMatch(
      /^FAIL a:15\n[^]*25 lines in all[^]*> LEFT\n {2}> REPORT\n {2}expected 2,2,WEST, got 2,2,EAST\n0/,
    );
  });

  test('in a long file ends at a REPORT that should bring nothing', async () => {
    const { stdout } = await judgeOn({ a: `MOVE\nREPORT\n${WALK.repeat(5)}` }, 'starts-placed');
    expect(stdout).toMatch(
      /^FAIL a:2\n {2}> MOVE\n {2}> REPORT\n {2}expected nothing, got 0,1,NORTH\n0/,
    );
  });

  test('is found in a program that prints for ever, if the file starts with no robot', async () => {
    function spins(text) {
      const run = strict('loops-on-error')(text);
      return run.stdout.startsWith('Unknown') ? { ...run, stdout: ' '.repeat(2 ** 23) } : run;
    }
    const { stdout } = await judgeOn({ a: `${'MOVE\n'.repeat(8)}${WALK.toLowerCase()}` }, spins);
    expect(stdout).toMatch(/^FAIL a:11\n/);
  });

  test('is found in a program that is stopped before its last report', async () => {
    function slowAndNeverExits(text, { hasPrintedEnough }) {
      const run = strict('starts-placed,never-exits')(text);
      const starts = [...run.stdout.matchAll(/\n/g)].map(({ index }) => run.stdout.slice(0, index));
      const stdout = starts.find(hasPrintedEnough);
      return stdout ? { ...run, stdout, ending: 'printed enough' } : run;
    }
    const { stdout } = await judgeOn({ a: `MOVE\nREPORT\n${WALK}` }, slowAndNeverExits);
    expect(stdout).toMatch(/^FAIL a:2\n/);
  });
});

describe("a file's own answers", () => {
  const SIX = 'PLACE 5,5,EAST\nREPORT\nOutput: 5,5,EAST\n';
  const CHECK = "  toy-robot gives the same reports as the program, so check the file's answers";

  test.each([
    `REPORT\nOutput: Not placed\n${WALK}Output: 0,1,NORTH\n`,
    `REPORT\n${WALK}Output: At (0, 1), facing north # not 0,0,NORTH\n`,
    `${WALK}REPORT\nOutput: 0,1,NORTH and 0,1,NORTH\n`,
    'REPORT\nOutput: nothing\n',
    `${WALK}Output: 0,1,NORTH (still 0,1,NORTH, as place 5,5,east is ignored)\n`,
  ])('are found as reports are: %j', async (text) => {
    for (const traits of ['complains', 'summary']) {
      expect((await judgeOn({ a: text }, traits)).stdout).toBe(OK);
    }
  });

  test("count above toy-robot's, with a note", async () => {
    expect(await judgeOn({ a: SIX }, 'table-6-by-6')).toMatchObject({
      status: 0,
      stdout:
        "ok a\nnote the answers in a differ from toy-robot's, first on line 3\n1 passed, 0 failed\n",
    });
  });

  test('get a note at an answer with no position', async () => {
    const text = `${WALK}Output: 0,1,NORTH\nPLACE 7,7,EAST\nREPORT\nOutput: No robot\n`;
    expect((await judgeOn({ a: text }, 'bad-place-removes')).stdout).toContain('first on line 7\n');
  });

  test.each([
    { text: SIX, place: 'a:2' },
    { text: `${WALK}# Output: 4,4,WEST\n`, place: 'a:3' },
    { text: `${WALK}Output: 0,1,NORTH\nLEFT\nREPORT\n`, place: 'a:6' },
    { text: `${WALK}Output: nothing\n`, place: 'a:3' },
    { text: 'PLACE 0,0,NORTH\nREPROT\nOutput: 0,0,NORTH\n', place: 'a' },
  ])('are to be checked if the program agrees with toy-robot: $text', async ({ text, place }) => {
    const lines = (await judgeOn({ a: text })).stdout.split('\n');
    expect([lines[0], lines.at(-3)]).toEqual([`FAIL ${place}`, CHECK]);
  });

  test('count below an EXIT, which is named if one is left over', async () => {
    expect((await judgeOn({ a: `${WALK}EXIT\nOutput: 0,1,NORTH\n` })).stdout).toBe(OK);
    const transcript = `${WALK}Output: 0,1,NORTH\nexit\n`;
    expect((await judgeOn({ a: transcript + transcript })).stdout).toMatch(
      /^FAIL a\n[^]*EXIT on line 5\n/,
    );
    expect((await judgeOn({ a: `${WALK}quit\n=> 0,1,NORTH\n=> 0,1,NORTH` })).stdout).toContain(
      'the QUIT on line 4',
    );
    expect((await judgeOn({ a: `${WALK}EXIT\n=> 4,4,EAST` })).stdout).toContain(`${CHECK}\n`);
  });

  test('are not blamed if the program agrees with neither', async () => {
    const { stdout } = await judgeOn({ a: `${WALK}Output: 4,4,WEST\n` }, 'moves-backwards-in-y');
    expect(stdout).toMatch(/got 0,0,NORTH\n0 passed, 1 failed\n$/);
  });

  test('hold for a slow program on a long file', async () => {
    function slow(text, { timeout }) {
      const ms = 200 * text.split('\n').length;
      const run = strict('table-6-by-6')(ms > timeout ? '' : text);
      return ms > timeout ? { ...run, ms: timeout, ending: 'timed out' } : { ...run, ms };
    }
    const text = `PLACE 5,5,EAST\n${'MOVE\n'.repeat(100)}REPORT\nOutput: 5,5,EAST\n`;
    const { stdout } = await judgeOn({ a: text }, slow, { limits: { minTimeout: 10_000 } });
    expect(stdout).toMatch(/^ok a\nnote /);
  });

  test.skipIf(LACKS.sh)('can come from a second file, by the line in the docs', () => {
    const [line] = /\(awk 1 a\.in.*robot -/.exec(readFileSync(join(ROOT, 'docs/judge.md'), 'utf8'));
    const verdictWith = (lastEnd, answers) => {
      const cwd = folder({ 'a.in': `${WALK}LEFT\nREPORT${lastEnd}`, 'a.out': answers });
      return shell(line.replace('./robot', `'${program()}'`), { cwd }).stdout;
    };
    expect(verdictWith('', '0,1,NORTH\n0,1,WEST\n')).toBe('ok <stdin>\n1 passed, 0 failed\n');
    expect(verdictWith('\n', '0,1,NORTH\n(4, 4) WEST')).toContain(
      '> REPORT\n  expected 0,1,NORTH then 4,4,WEST, got',
    );
  });
});

describe('a line that may be meant as an answer', () => {
  const START = 'PLACE 1,1,EAST\nREPORT';
  const note = (line, answer = 'Output: 4,4,WEST') =>
    `note line ${line} of a did not count as an answer; if it is one, write "${answer}"`;
  const notesOn = async (text, traits) =>
    (await judgeOn({ a: text }, traits)).stdout.match(/^note .*/gm);

  test.each([
    ['\nResult: 4,4,WEST', 3],
    ['\n4,4,WEST', 3],
    ['\nPlaced at (4, 4), facing west', 3],
    ['\n# Expected: 4,4,WEST (moved one step)', 3],
    ['\n\n# Expected output\n# 4,4,WEST\n# 3,3,WEST', 5],
    [' # => 4,4,WEST', 2],
    ['; // 4 4 west', 2],
    ['\nMOVE\nREPORT = 4,4,WEST', 4],
    ['\nResult: 4,4,WEST; MOVE', 3],
    ['\nEXIT\nResult: 4,4,WEST', 4],
  ])('gets a note under ok: %j', async (rest, line) => {
    const ignoringMistakes = (text) => strict('plain')(text.replace(/REPORT .*/, ''));
    const { status, stdout } = await judgeOn({ a: `${START}${rest}\n` }, ignoringMistakes);
    expect([status, ...stdout.split('\n').slice(1)]).toEqual([
      0,
      note(line),
      '1 passed, 0 failed',
      '',
    ]);
  });

  test.each([
    `# Starts at 1,1,EAST\n${START}\n`,
    `${START}\nMOVE # to 2,1,EAST\n# now at 2,1,EAST\n`,
    `${START}; MOVE # to 2,1,EAST\n`,
    `${START}\n# Test 2: go 3 squares\nNow turn north\n`,
    ...[
      'PLAC 1,2,EAST',
      'plcae(1,2,east)',
      'PLACE 1.5,2,EAST',
      'place at 1,2,EAST',
      '# place 1,2,east',
    ].map((line) => `${START}\n${line}\n`),
    `${START}\n# Output: 1,1,EAST\n`,
    `${START}\nOutput: 1,1,EAST\n# and not 4,4,WEST\n`,
  ])('is not seen in %j', async (text) => {
    const { stdout } = await judgeOn({ a: text }, (sent) =>
      strict('plain')(sent.replace(/.*\.5.*/, '')),
    );
    expect(stdout).toMatch(/^ok a.*\n1 passed, 0 failed\n$/);
  });

  test.each([
    { first: 'Output: 1,1,EAST', second: '        1,1,EAST', cure: 'Output: 1,1,EAST' },
    { first: 'Output: 1,1,EAST', second: '# Output: 1,1,EAST', cure: 'Output: 1,1,EAST' },
    { first: '# Output: 1,1,EAST', second: '# => 1,1,EAST', cure: '# Output: 1,1,EAST' },
  ])(
    'gets a note under a FAIL, whose advice mends it: $second',
    async ({ first, second, cure }) => {
      const text = `${START}\nREPORT\n${first}\n`;
      const lines = (await judgeOn({ a: text + second })).stdout.split('\n');
      expect([lines[0], lines.at(-3)]).toEqual(['FAIL a:3', note(5, cure)]);
      expect((await judgeOn({ a: text + cure })).stdout).toBe(OK);
    },
  );

  test("gets a note under a FAIL that rests on toy-robot's reports", async () => {
    expect(await notesOn(`${START}\n4,4,WEST\n`, 'counts-from-1')).toEqual([note(3)]);
  });

  test('is not the comment of an answer that counts', async () => {
    expect(await notesOn(`${START}\nOutput: 2,2,EAST # not 4,4,WEST\n`)).toBeNull();
  });
});

test('a file with too many answers is refused, counting those in comments and below an EXIT', async () => {
  const most = `${WALK}EXIT\n=> 0,1,NORTH\n${'# Output: nothing\n# Output 1,1\n'.repeat(4999)}`;
  expect(await judgeOn({ long: `${most}Output: nothing`, a: most })).toMatchObject({
    status: 2,
    stdout: OK,
    stderr: expect.stringMatching(/^.*long: .*more than 5,000 answers.*\n$/),
  });
});

describe('a crash after the last expected report', () => {
  const BAD_PLACE = /^PLACE (1$|9)/m;
  const FILES = [
    `${WALK}PLACE 1`,
    `${WALK}Output: 0,1,NORTH\nPLACE 1\nMOVE\n`,
    'PLACE 1\nOutput: nothing\n',
    'MOVE\nMOVE\nPLACE 1\n# Output: nothing\n',
    'REPORT\nPLACE 1\n',
  ];

  describe.each(['plain', 'crashes-at-end', 'chatty', 'final'])(
    'of a program that is %s',
    (traits) => {
      test.each([
        ...FILES,
        `${WALK}Output: 0,1,NORTH\nPLACE 9,9,NORTH\nREPORT\nOutput: Invalid position\n`,
      ])('fails on %j, and is shown', async (text) => {
        const { stdout } = await judgeOn({ a: text }, endingAt(BAD_PLACE, CRASH, traits));
        expect(stdout).toMatch(
          /^FAIL a\n[^]*it died with status 1\n {2}\| IndexError\n0 passed, 1 f/,
        );
      });
    },
  );

  test.each(FILES)('is not seen in a program that lives to the end of %j', async (text) => {
    for (const traits of ['plain', 'crashes-at-end', 'places-once,crashes-at-end', 'never-exits']) {
      expect((await judgeOn({ a: text }, traits)).stdout).toBe(OK);
    }
  });

  test.each(FILES)('is like a hang, which is said to have been stopped: %j', async (text) => {
    const { stdout } = await judgeOn({ a: text }, endingAt(BAD_PLACE, HANG));
    expect(stdout).toMatch(/^FAIL a\n[^]*it was stopped after \d+ s\n0 passed, 1 failed\n$/);
  });

  test.each([
    { text: `${WALK}MOVE\n`, place: /(?<=REPORT\n)/ },
    { text: `${WALK}\n`, place: /^\n/m },
    { text: 'PLACE 1\n\nOutput: nothing\n', place: /^\n/m },
    { text: 'REPORT\nPLACE 1\n', place: BAD_PLACE },
  ])('is not seen in a program that leaves $text with status 0', async ({ text, place }) => {
    expect((await judgeOn({ a: text }, endingAt(place, {}))).stdout).toBe(OK);
  });

  test('is seen in one that leaves before the last line of a file with no REPORT', async () => {
    const files = { a: 'MOVE\nPLACE 1\nMOVE\nOutput: nothing' };
    expect((await judgeOn(files, endingAt(BAD_PLACE, {}))).stdout).toContain('stopped answering');
  });

  test.each([
    { text: WALK, traits: 'crashes-at-end' },
    { text: `${WALK}MOVE\n`, traits: 'plain' },
    { text: `${WALK}MOVE\n`, traits: 'never-exits' },
  ])('is not looked for in $traits on $text', async ({ text, traits }) => {
    expect((await judgeOn({ a: text }, traits)).sent).toEqual([text]);
  });
});

test('--strict gives status 1 for a note on a file, and not for a mistake in one', async () => {
  const cwd = folder({ noted: `${WALK}Result: 0,1,NORTH\n`, 'note 1': `JUMP\n${WALK}` });
  const judged = (path) => robot(['--judge', program(), '--strict', path], { cwd });
  expect(await judged('noted')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--strict'),
  });
  expect(await judged('note 1')).toMatchObject({ status: 0, stderr: '' });
});

test('a REPORT that --lenient repairs is one', async () => {
  const repairing = (text) => strict('plain')(text.replace('REPORT 1', 'REPORT'));
  const files = { a: 'PLACE 1,1,EAST\nREPORT 1\n' };
  expect((await judgeOn(files, repairing, { lenient: true })).stdout).toBe(OK);
});

test.each(['summary', 'labelled-summary', 'final', 'loops-on-position', 'places-once,summary'])(
  'what a program prints as it ends is not a report too many: %s',
  async (traits) => {
    const text = 'MOVE\nREPORT\nREPORT\nPLACE 2,2,NORTH\nREPORT\n';
    expect((await judgeOn({ a: text }, traits)).stdout).toBe(OK);
  },
);

test('a control run leaves out a REPORT however it is written', async () => {
  const text = 'PLACE 0,0,NORTH\r\nreport\nMOVE\r\n REPORT ';
  expect(await judgeOn({ a: text }, forgiving('chatty'))).toMatchObject({
    stdout: OK,
    sent: [text, 'PLACE 0,0,NORTH\r\nMOVE\r\n'],
  });
});

test.each([
  { text: 'MOVE\nREPORT', solution: 'plain' },
  { text: 'MOVE\nREPORT\n\n', solution: 'exits-on-empty-line' },
  { text: 'MOVE\nREPORT\n', solution: 'counts-from-1' },
])('$solution rightly gives no report for $text', async ({ text, solution }) => {
  expect((await judgeOn({ a: text }, solution)).stdout).toBe(OK);
});

test("on plain files with people's habits, the verdict is that of a run by hand", async () => {
  const command = fc.oneof(anyPlace, fc.constantFrom('MOVE', 'LEFT', 'RIGHT', 'REPORT', 'REPORT'));
  const habit = fc.constantFrom(
    ...Array(12).fill((line) => line),
    (line) => line.toLowerCase(),
    (line) => line.replaceAll(',', ', '),
    (line) => ` ${line} `,
    (line) => `\n${line}`,
    (line) => `JUMP\n${line}`,
  );
  const line = fc.tuple(command, habit).map(([text, withHabit]) => withHabit(text));
  const file = fc
    .tuple(
      fc.array(line, { maxLength: 15 }),
      fc.constantFrom('\n', '\n', '\r\n'),
      fc.constantFrom('\n', '\n', ''),
    )
    .map(([lines, end, last]) => ([...lines, 'REPORT'].join('\n') + last).replaceAll('\n', end));
  const reading = fc.constantFrom(strict, forgiving);
  const traits = fc.constantFrom('plain', 'starts-placed', 'table-6-by-6', 'bad-place-removes');
  const otherOutput = fc.constantFrom('plain', 'status', 'banner,echo', 'final');

  const statuses = new Set();
  async function agrees(text, reads, bug, other) {
    const byHand = reads(bug)(text).stdout.split('\n').slice(0, -1);
    const isRight = byHand.join() === play(text).output.join();
    const { status, stdout } = await judgeOn({ a: text }, reads(`${bug},${other}`));
    expect(stdout).toMatch(isRight ? /^ok a\n/ : /^FAIL a/);
    statuses.add(status);
  }
  await fc.assert(fc.asyncProperty(file, reading, traits, otherOutput, agrees));
  expect(statuses).toEqual(new Set([0, 1]));
});

describe('a command', () => {
  const FILES = { 'commands.txt': WALK, 'my file.txt': WALK };

  test.each([
    ['cp {} commands.txt && ./robot', 'commands.txt'],
    ['tr A-Z a-z <{} >./commands.txt;./robot', 'commands.txt'],
    ['cat > commands.txt && ./robot', 'commands.txt'],
    ['cp {} "my file.txt"', 'my file.txt'],
    ['cp {} my\\ file.txt', 'my file.txt'],
    [`node -e "fs.copyFileSync('{}', 'commands.txt')"`, './commands.txt'],
    ['cd data && cp {} ../commands.txt', 'commands.txt'],
    ['cp {} "$PWD/commands.txt"', 'commands.txt'],
  ])('that names a file is refused, and the file is kept: %s', async (command, path) => {
    const cwd = folder(FILES);
    const stderr = expect.stringMatching(/^toy-robot: .*; rename the file, and judge it .*\n$/);
    expect(await robot(['--judge', command, path], { cwd })).toEqual({
      status: 2,
      stdout: '',
      stderr,
    });
    expect(readFileSync(join(cwd, path), 'utf8')).toBe(WALK);
  });

  test('that names the file on standard input is refused', () => {
    const line = 'toy-robot --judge "cp {} commands.txt" - < commands.txt';
    expect(shell(line, { cwd: folder(FILES) }).stderr).toContain('rename the file');
  });

  test.skipIf(LACKS.fifos)('that reads /dev/stdin does not name the file on standard input', () => {
    const line = `toy-robot --judge '${program()} /dev/stdin' - < commands.txt`;
    expect(shell(line, { cwd: folder(FILES) }).stdout).toMatch(/^ok <stdin>\n/);
  });

  test('that names a folder is told that it is one', async () => {
    const { stderr } = await robot(['--judge', 'cd . && robot {}', '.'], { cwd: folder() });
    expect(stderr).toMatch(/^toy-robot: cannot read \.: it is a folder/);
  });

  test.each([
    'cp {} my-commands.txt',
    'cd . && cp {} commands.txt.new',
    'cp {} build/commands.txt',
  ])('is run if it names another file: %s', async (command) => {
    const launch = async (script) => runSolution('plain', script);
    const run = () => judge(command, { launch, paths: ['commands.txt'] });
    expect((await inFolder(folder(FILES), run)).status).toBe(0);
  });
});

test.each(['plain', 'chatty,banner,echo', 'complains', 'crashes-at-end', 'never-exits'])(
  'a correct program passes, also where no report is expected: %s',
  async (traits) => {
    const { status, stdout } = await judgeOn({ a: WALK, b: 'MOVE\nREPORT\n' }, traits);
    expect({ status, stdout }).toEqual({ status: 0, stdout: 'ok a\nok b\n2 passed, 0 failed\n' });
  },
);

test('a run with more positions than are looked for is undecided', async () => {
  function solution(text) {
    const run = strict('status')(text);
    return { ...run, stdout: run.stdout.replace(/Status.*\n/g, (line) => line.repeat(5)) };
  }
  const { status, stdout } = await judgeOn(
    { a: `${WALK}${'LEFT\n'.repeat(4500)}REPORT\n` },
    solution,
  );
  expect(stdout).toMatch(/^skip a: .*printed too much\n0 passed, 0 failed\n$/);
  expect(status).toBe(2);
});

test('a file that is missing or too long gives status 2, and the others still run', async () => {
  const cwd = folder({ most: WALK + 'LEFT\n'.repeat(4997), long: WALK + 'LEFT\n'.repeat(4998) });
  expect(await robot(['--judge', program(), 'gone', 'long', 'most'], { cwd })).toEqual({
    status: 2,
    stdout: 'ok most\n1 passed, 0 failed\n',
    stderr: expect.stringMatching(/^.*gone: no such file.*\n.*long: .*more than 5,000 lines.*\n$/),
  });
});

test.each([
  { command: 'python3', text: 'import sys', isTold: true },
  { command: 'no-such-program', text: WALK, isTold: true },
  { command: `${NODE} robot.js`, text: 'import sys', isTold: false },
  { command: 'no-such-program -u', text: WALK, isTold: false },
])('whether $command on $text is told to use quotes', async ({ command, text, isTold }) => {
  const { status, stderr } = await robot(['--judge', command, 'a'], { cwd: folder({ a: text }) });
  expect([status, stderr.includes('needs quotes')]).toEqual([2, isTold]);
});

test.each([
  { command: 'npm', path: 'start', isTold: true },
  { command: './robot', path: 'missing.txt', isTold: false },
  { command: '.\\robot', path: 'missing.txt', isTold: false },
  { command: '/usr/bin/python3', path: 'robot.py', isTold: true },
])('whether $command $path is told to use quotes', async ({ command, path, isTold }) => {
  const cwd = folder({ 'robot.py': 'import sys' });
  const { status, stderr } = await robot(['--judge', command, path], { cwd });
  expect([status, stderr.includes('needs quotes')]).toEqual([2, isTold]);
});

test('a one-word program that works is not told to use quotes', async () => {
  const launch = async (script) => runSolution('plain', script);
  const run = () => judge('robot', { launch, paths: ['a'] });
  expect((await inFolder(folder({ a: 'MOVE' }), run)).stderr).not.toContain('quotes');
});

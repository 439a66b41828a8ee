import { expect, test } from 'vitest';
import { runSolution } from '../solution.js';
import { failures, judge, judgeTraits, PASSED } from '../solutions.js';

const notesIn = ({ stdout }) => stdout.match(/^note .*/gm);

test("a note shows its script and the program's error, and changes no count or status", async () => {
  const { status, stdout } = await judgeTraits('crashes-on-letters,crashes-at-end');
  expect(status).toBe(0);
  expect(stdout.split('\n').slice(11)).toEqual([
    'note a PLACE with letters for numbers is not ignored',
    '  > PLACE 2,2,SOUTH',
    '  > PLACE A,B,NORTH',
    '  > REPORT',
    '  expected 2,2,SOUTH, got nothing',
    '  it died with status 1',
    '  | not a number: A',
    'note after a correct run, once its input has ended, it exits with status 1',
    '  | end of input',
    '11 passed, 0 failed',
    '',
  ]);
});

test.each(['plain', 'chatty', 'confirms,status'])(
  'each line is tried by itself: %s',
  async (otherOutput) => {
    expect(
      notesIn(await judgeTraits(`exits-on-empty-line,fills-in,letters-are-0,${otherOutput}`)),
    ).toEqual([
      'note an empty line is not ignored',
      'note a PLACE with values missing is not ignored',
      'note a PLACE with letters for numbers is not ignored',
    ]);
  },
);

test.each([
  { stderr: '', quote: '' },
  {
    stderr: 'Traceback (most recent call last):\n  File "a.py", line 1\n    input()\nEOFError\n',
    quote: '  | EOFError\n',
  },
  { stderr: 'a\nb\nc\nd\na\n', quote: '  | ...\n  | c\n  | d\n  | a\n' },
])(
  'the note on an exit status quotes the end of $stderr, with no further start',
  async ({ stderr, quote }) => {
    let starts = 0;
    async function launch(script) {
      starts++;
      return { ...runSolution('plain', script), stderr, ending: 3 };
    }
    const { status, stdout } = await judge('robot', { launch });
    expect({ status, starts }).toEqual({ status: 0, starts: 27 });
    expect(stdout.slice(stdout.indexOf('note'))).toBe(
      `note after a correct run, once its input has ended, it exits with status 3\n${quote}11 passed, 0 failed\n`,
    );
  },
);

test.each([0, 'printed enough'])('errors get no note if the run ends in %j', async (ending) => {
  const launch = async (script) => ({ ...runSolution('plain', script), stderr: 'error', ending });
  expect(await judge('robot', { launch })).toEqual(PASSED);
});

test('there is no note while a rule fails', async () => {
  expect(notesIn(await judgeTraits('crashes-on-letters,table-6-wide'))).toBeNull();
});

test('under --lenient, the repair is the right answer', async () => {
  expect(await judgeTraits('clamps-off-table,fills-in', { lenient: true })).toEqual(PASSED);
  expect((await judgeTraits('clamps-off-table', { lenient: true })).stdout).toMatch(
    /^note a PLACE with values missing is not filled in.*\n(.*\n){3} {2}expected 1,0,NORTH, got 2,2,SOUTH$/m,
  );
});

/** Reports in `format`, where X, Y and F stand for the values, and says `early` with no robot. */
function judgeEarly(format, early, { banner = '', prompt = '', traits = 'plain' } = {}) {
  const formatted = (_, x, y, f) =>
    format.replace(/\b[XYF]\b(?!:)/g, (v) => ({ X: x, Y: y, F: f })[v]);
  async function launch(script) {
    const run = runSolution(traits, script);
    const firstLine = script[0] === 'REPORT' ? `${prompt}${early}\n` : '';
    const reports = run.stdout.replace(
      /(\d+),(\d+),(\w+)/g,
      (...all) => prompt.repeat(2) + formatted(...all),
    );
    return { ...run, stdout: `${banner}\n${firstLine}${reports}${prompt}` };
  }
  return judge('robot', { launch });
}

test.each([
  { format: 'Output: X,Y,F', early: 'Output: None,None,None' },
  { format: 'X,Y,F', early: '0,0,' },
  { format: 'X,Y,F', early: ',,' },
  { format: 'X,Y,F', early: '0,0,0' },
  { format: 'X,Y,F', early: 'NaN,NaN,undefined' },
  { format: 'X,Y,F', early: '0,0,<nil>' },
  { format: 'X,Y,F', early: '0,0,(null)' },
  { format: 'X Y F', early: 'nil nil nil' },
  { format: 'X Y F', early: '0 0 ' },
  { format: 'X: X, Y: Y, Facing: F', early: 'X: -1, Y: -1, Facing: null' },
  { format: 'X: X, Y: Y, Facing: F', early: 'X: , Y: , Facing: ' },
  { format: "(X, Y, 'F')", early: '(None, None, None)' },
  { format: '{"x":X,"y":Y,"facing":"F"}', early: '{"x":null,"y":null,"facing":null}' },
  { format: 'X,Y,Direction.F', early: 'None,None,None' },
  { format: 'X,Y,F at 20:32:42', early: 'None,None,None at 20:32:41' },
  { format: 'Robot at X Y F on the table.', early: 'Robot at None None None on the table.' },
])('with reports of $format, an early $early gets a note', async ({ format, early }) => {
  for (const prompt of ['', 'Command: ', 'Command (such as 0,0,NORTH): ']) {
    const { status, stdout } = await judgeEarly(format, early, { prompt });
    expect(status).toBe(0);
    expect(stdout.split('\n').slice(11)).toEqual([
      'note a REPORT before any PLACE prints a line that looks like a report',
      '  > REPORT',
      '  > PLACE 2,2,NORTH',
      '  > REPORT',
      `  | ${prompt}${early.trimEnd()}`,
      '11 passed, 0 failed',
      '',
    ]);
  }
});

test.each([
  { format: 'X,Y,F', early: 'Robot not placed' },
  { format: 'X Y F', early: 'Robot not placed' },
  { format: 'X Y F', early: 'Error 404 unplaced' },
  { format: 'X Y F', early: '  ' },
  { format: 'Position: X Y F', early: 'Position: none' },
  { format: 'X,Y,F', early: 'Use PLACE X,Y,F' },
  { format: 'X,Y,F', early: 'Commands: 1,2,3' },
  { format: 'Output: X,Y,F', early: 'Status: None,None,None' },
  { format: 'Output: X,Y,F', early: 'Output: no robot, no report, sorry' },
])('with reports of $format, an early $early gets none', async ({ format, early }) => {
  for (const prompt of ['', '> ']) {
    expect(await judgeEarly(format, early, { prompt })).toEqual(PASSED);
  }
});

test.each(['$& at 20:32:#', '$& [#, 7, 8]', '20:32:# $&', '$& after # steps'])(
  'a true report with numbers that change gets no note: %s',
  async (format) => {
    let count = 10;
    async function launch(script) {
      const run = runSolution('plain', script);
      return { ...run, stdout: run.stdout.replace(/.+/g, format.replace('#', count++)) };
    }
    expect(await judge('robot', { launch })).toEqual(PASSED);
  },
);

test('an empty position in a banner gets no note', async () => {
  expect(await judgeEarly('X,Y,F', '', { banner: 'None,None,None' })).toEqual(PASSED);
});

/** What a program that loses its robot is said to have got, when it then prints `line`. */
async function gotWith(line, reword = (text) => text) {
  async function launch(script) {
    const run = runSolution('bad-place-removes', script);
    const isLost = script.includes('PLACE 10,2,NORTH');
    return { ...run, stdout: `${reword(run.stdout)}${isLost ? line : ''}` };
  }
  return failures((await judge('robot', { launch })).stdout).at(-1).got;
}

test.each(['1,1,UP', 'A,B,NORTH', 'None,None,None'])(
  'the report %s is no position',
  async (line) => {
    const labelled = (text) => text.replace(/^(?=.)/gm, 'Output: ');
    expect(await gotWith(labelled(line), labelled)).toBe('no position');
  },
);

test('a complaint is nothing, even in three words where reports have only spaces', async () => {
  expect(await gotWith('Robot not placed', (text) => text.replaceAll(',', ' '))).toBe('nothing');
});

test('--strict gives status 1 for any note, says so once, and changes no other output', async () => {
  const traits = 'crashes-on-letters,crashes-at-end';
  expect(await judgeTraits(traits, { strict: true })).toEqual({
    status: 1,
    stdout: (await judgeTraits(traits)).stdout,
    stderr: 'toy-robot: with --strict, a note fails the run\n',
  });
  expect(await judgeTraits('plain', { strict: true })).toEqual(PASSED);
});

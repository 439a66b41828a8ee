import { describe, expect, test } from 'vitest';
import { folder, robot, WALK } from '../program.js';

const PASS = `${WALK}Output: 3,3,NORTH\n`;
const ADVICE = 'write it on a line of its own, such as "Output: 0,1,NORTH" or "Output: nothing"';
const uncounted = (line) =>
  `; the comment on line ${line} did not count, because the input has other answers`;
const malformed = (line) =>
  `; the comment on line ${line} did not count, because it is not written as "# Output: 0,1,NORTH", alone or after a REPORT`;
const NOTHING_EXPECTED = `no expected output was found; ${ADVICE}`;

test.each([
  ['case, white space and padding', `${WALK}"output: 3, 3,\tnorth",,`],
  [
    'expectations that come first',
    'Output: 0,0,EAST\nOutput: 1,0,EAST\nPLACE 0,0,EAST; REPORT; MOVE; REPORT',
  ],
  ['expectations that come last', `${WALK}LEFT; REPORT\nOutput: 3,3,NORTH\nOutput: 3,3,WEST`],
  ['a full stop', `${WALK}Output: 3,3,NORTH.`],
  ['comments', `${WALK}Output: 3,3,NORTH # a\nREPORT\nOutput: 3,3,NORTH. // b`],
  ['no commas', `${WALK}Output: 3 3 NORTH`],
  [
    'answers that stand in comments',
    `# Output: 3,3,NORTH\n${WALK}LEFT; REPORT // Expected: 3,3,WEST`,
  ],
  ['a wrong comment before an answer', `${WALK}# Output: 0,0,WEST\nOutput: 3,3,NORTH`],
  ['a wrong comment after an answer', `${PASS}# Output: 0,0,WEST`],
  ['a comment that only looks like an answer', `# Output 0,0,WEST\n${WALK}# Output: 3,3,NORTH`],
  ['single quotes', `${WALK}Output: '3,3,NORTH'`],
  ['curly quotes and a comment', `${WALK}Output: ‘3,3,NORTH’. # it's 'right'`],
  ['quotes after an arrow', `${WALK}REPORT => '3,3,NORTH'\n=> '3,3,NORTH'`],
  ['quotes under a heading', `${WALK}Output\n‘3,3,NORTH’`],
  ['quotes in a comment', `${WALK}# Output: '3,3,NORTH'`],
  ['an answer of nothing', 'PLACE 0,0,NORTH\nOutput: nothing'],
  ['nothing in brackets', `Output: (Nothing).\nOutput: [nothing] # yet\n${PASS}`],
  ['commands and mistakes after EXIT', `${PASS}EXIT; REPORT\noops\nREPORT`],
  ['an answer after EXIT', `${WALK}EXIT\nOutput: 3,3,NORTH`],
  ['an answer far below EXIT', `${WALK}EXIT\n${'MOVE\n'.repeat(9000)}REPORT # Output: 3,3,NORTH`],
  ['a remark', `${WALK}Output: 3,3,NORTH (move ignored)`],
  ['a remark with a PLACE in it', `${WALK}Output: 3,3,NORTH (PLACE 5,5,EAST is ignored)`],
  ['a position in a comment', `${WALK}Output: (3, 3) facing north # not 3,2,NORTH`],
  ...[
    '["3,3,NORTH", "3,3,WEST"]',
    "[(3, 3, 'NORTH'), (3, 3, 'WEST')]",
    '(3, 3) facing north, then (3, 3) facing west',
    '3,3,NORTH (was 3,2,NORTH) 3,3,WEST (turned)',
  ].map((list) => [`the list ${list}`, `${WALK}LEFT; REPORT\nOutput: ${list}`]),
  ...[
    '(still 3,3,NORTH)',
    '(place 5,5,east is ignored)',
    '- (was (3, 2) facing north, not 1,1,EAST)',
    '(2 steps east, 1 north)',
    '(was 3,2,NORTH',
    '(3,2,NORTH)',
  ].map((remark) => [`the remark ${remark}`, `${WALK}Output: 3,3,NORTH ${remark}`]),
  ['a remark after brackets', `${WALK}Output: (3,3,NORTH) (was 3,2,NORTH)`],
  ['a PLACE before the position', `${WALK}Output: PLACE 5,5,EAST is ignored (still 3,3,NORTH)`],
  ['a position that is itself in brackets', `${WALK}Output: Robot (at 3,3,NORTH)`],
  ['a position in a remark after nothing', 'Output: nothing (5,5,EAST is off the table)'],
  ['a PLACE after the position', `${WALK}Output: 3,3,NORTH, as PLACE 5,5,EAST is ignored`],
  ['brackets', `${WALK}Output: ["3,3,NORTH"]`],
  ["Markdown's backslashes", PASS.replaceAll('\n', '\\\n')],
  ['a remark after nothing', 'Output: nothing is printed, so move on'],
])('passes despite %s', async (_, input) => {
  const stdout = 'ok <stdin>\n1 passed, 0 failed\n';
  expect(await robot(['--check'], { input })).toEqual({ status: 0, stdout, stderr: '' });
});

test.each([
  [`${WALK}Output: 3,4,NORTH\n${PASS}`, ':7: expected "3,4,NORTH", got "3,3,NORTH" from line 6'],
  ...[
    '-3,3,NORTH',
    '−3,3,NORTH',
    '3,-3,NORTH',
    '3,3,NORTHEAST',
    '13,3,NORTH',
    'nothing but 3,2,NORTH',
  ].map((answer) => [
    `Output: ${answer}\n${WALK}`,
    `:1: expected "${answer}", got "3,3,NORTH" from line 7`,
  ]),
  [
    `${WALK}Output: 3,3,NORTH, 3,3,NORTH`,
    ':7: expected the line "3,3,NORTH", but the output ended before it',
  ],
  [
    `${WALK}REPORT\nOutput: ["3,3,NORTH", "3,3,WEST"]`,
    ':8: expected "3,3,WEST", got "3,3,NORTH" from line 7',
  ],
  [`${WALK}Output: nothing`, ':6: expected nothing, got "3,3,NORTH"'],
  [`${WALK}Expected\n\n3,4,NORTH.`, ':9: expected "3,4,NORTH", got "3,3,NORTH" from line 6'],
  [`${WALK}LEFT\nREPORT\nOutput: 3,3,WEST`, ':9: expected "3,3,WEST", got "3,3,NORTH" from line 6'],
  [`${PASS}REPORT`, ':8: expected nothing, got "3,3,NORTH"'],
  [`${PASS}Output: \x1b`, ':8: expected the line "\\u{1b}", but the output ended before it'],
  ['Output: nothingness', ':1: expected the line "nothingness", but the output ended before it'],
  [WALK, `: ${NOTHING_EXPECTED}`],
  [`${WALK}# Output: 3,3,NORTH, I think`, `: ${NOTHING_EXPECTED}${malformed(7)}`],
  [`${WALK}LEFT # Output: 3,3,WEST`, `: ${NOTHING_EXPECTED}${malformed(7)}`],
  [`${WALK}# Output goes to the screen\n# Expected 12 lines`, `: ${NOTHING_EXPECTED}`],
  [
    `${WALK}# Output 3,3,NORTH\nLEFT; REPORT\n# Output: 3,3,WEST\n// expected (3, 3)`,
    `:9: expected "3,3,WEST", got "3,3,NORTH" from line 6${malformed(7)}`,
  ],
  [`${WALK}# Output 3,3,NORTH\n${PASS}`, `:13: expected nothing, got "3,3,NORTH"${uncounted(7)}`],
  [`${WALK}# Output: 3,4,NORTH`, ':7: expected "3,4,NORTH", got "3,3,NORTH" from line 6'],
  [`${WALK}# Output: 3,3,NORTH\nREPORT`, ':8: expected nothing, got "3,3,NORTH"'],
  [`${WALK}REPORT # 3,3,NORTH`, `: ${NOTHING_EXPECTED}`],
  [`${WALK}# Output: 3,3,NORTH\n${PASS}`, `:13: expected nothing, got "3,3,NORTH"${uncounted(7)}`],
  [
    `${PASS}REPORT\n# Output: 3,3,NORTH\nREPORT # Output: 3,3,NORTH\nEXIT`,
    `:8: expected nothing, got "3,3,NORTH"${uncounted(9)}`,
  ],
  [
    `${WALK}# Output: 3,3,NORTH\nLEFT; REPORT\nOutput: 3,3,WEST`,
    `:9: expected "3,3,WEST", got "3,3,NORTH" from line 6${uncounted(7)}`,
  ],
  [`${PASS}REPORT # 3,3,NORTH`, ':8: expected nothing, got "3,3,NORTH"'],
  [`# To end:\nexit\n${WALK}`, `: ${NOTHING_EXPECTED}`],
  [
    `${PASS}quit\n${PASS}`,
    ':15: expected the line "3,3,NORTH", but the output ended before it; nothing runs after the QUIT on line 8',
  ],
  [`${WALK}Output: 3,4,NORTH\nEXIT`, ':7: expected "3,4,NORTH", got "3,3,NORTH" from line 6'],
])('fails with the first difference: %#', async (input, failure) => {
  const stdout = `FAIL <stdin>${failure}\n0 passed, 1 failed\n`;
  expect(await robot(['--check'], { input })).toEqual({ status: 1, stdout, stderr: '' });
});

describe.each(['nothing', 'No output', '(nothing)', "'nothing'"])('the answer %s', (value) => {
  test.each([
    ...['Output: @', 'Expected: @', 'Expected output: @.', 'Output @', 'Output => @', '=> @'],
    ...[
      '# Output: @',
      'Output\n\n  @',
      'Output:\n@;;',
      'REPORT; Output: @',
      'REPORT -> @',
      'REPORT // Expected: @',
    ],
    ...(value.startsWith("'") ? [] : ['Output:;@;', 'Expected:;@;;', 'Output;@']),
  ])('expects no line in %j', async (form) => {
    const input = form.replace('@', value);
    const { stdout, stderr } = await robot(['--check'], { input });
    expect(stdout).toMatch(/^ok /);
    expect(stderr.replace(/.*no robot.*\n/, '')).toBe('');
    expect((await robot(['--check'], { input: WALK + input })).stdout).toContain(
      'expected nothing',
    );
  });
});

test.each([
  ['0,1,NORTH', 0],
  ['The robot is at (0, 1), facing north', 0],
  ["Ada's Position: 0,1,NORTH (Bob is at 0,2,SOUTH)", 0],
  ['ada’s position: 0,1,NORTH - stopped by Bob', 0],
  ['Ada, below Bob, at 0,1,NORTH', 0],
  ['0,2,SOUTH', 1],
  ["Bob's Position: 0,1,NORTH", 1],
  ["Cy's Position: 0,1,NORTH (no such robot)", 1],
  ['bob is at 0,1,NORTH', 1],
])("with -e, Ada's report and the answer %j give status %i", async (answer, status) => {
  const input = `PLACE 0,1,NORTH Ada; PLACE 0,2,SOUTH Bob; REPORT Ada\nOutput: ${answer}`;
  expect(await robot(['-e', '--check'], { input })).toMatchObject({ status, stderr: '' });
});

test('with -e, each position in a list has its own name', async () => {
  const statusWith = async (first, second) => {
    const answer = `${first}'s Position: 0,1,NORTH, ${second}'s Position: 0,2,SOUTH`;
    const input = `PLACE 0,1,NORTH Ada; PLACE 0,2,SOUTH S; REPORT Ada; REPORT S\nOutput: ${answer}`;
    return (await robot(['-e', '--check'], { input })).status;
  };
  expect([await statusWith('Ada', 'S'), await statusWith('Ada', 'Ada')]).toEqual([0, 1]);
});

test("a robot's name may look like a position", async () => {
  const commands = 'PLACE 0,0,NORTH R2D2-north; BLOCK; REPORT; MAP\n';
  const { stdout } = await robot(['-e'], { input: commands });
  const input = commands + stdout.replace(/^(?=.)/gm, 'Output: ');
  expect(await robot(['-e', '--check'], { input })).toMatchObject({ status: 0, stderr: '' });
});

test('a robot may be called Nothing', async () => {
  const commands =
    'PLACE 0,0,NORTH Nothing; BLOCK; PLACE 2,2,EAST nothing-b; BLOCK nothing-b; MAP\n';
  const { stdout } = await robot(['-e'], { input: commands });
  const input = commands + stdout.replace(/^(?=.)/gm, 'Output: ');
  expect(await robot(['-e', '--check'], { input })).toMatchObject({ status: 0, stderr: '' });
});

test('an unreadable input fails, and its status outranks a difference', async () => {
  const run = await robot(['--check', 'gone', 'b', 'a'], { cwd: folder({ a: PASS, b: WALK }) });
  expect(run.stdout).toMatch(/^FAIL gone: no such file.*\nFAIL b.*\nok a\n1 passed, 2 failed\n$/);
  expect(run.status).toBe(2);
});

test('what --final prints is checked too', async () => {
  const input = 'PLACE 1,1,EAST\nOutput: 1,1,EAST';
  expect((await robot(['--check', '--final'], { input })).status).toBe(0);
  const { stdout } = await robot(['--check', '--final'], { input: `${input}\nLEFT` });
  expect(stdout).toContain('got "1,1,NORTH" from --final\n');
});

test('--strict ends the checking', async () => {
  const cwd = folder({ a: PASS, b: `${PASS}oops` });
  const run = await robot(['--check', '--strict', 'a', 'b', 'a'], { cwd });
  expect(run).toMatchObject({
    status: 1,
    stdout: 'ok a\nFAIL b:8: stopped at a mistake\n1 passed, 1 failed\n',
  });
});

test('a difference far into a line is shown', async () => {
  const input = `PLACE 0,0,EAST ${'a'.repeat(32)}; REPORT\nOutput: ${'a'.repeat(32)}'s Position: 0,0,WEST`;
  expect((await robot(['--check', '-e'], { input })).stdout).toMatch(
    /expected "\.{3}.*WEST", got ".*EAST"/,
  );
});

test('an input fails at once past a million unmatched lines, and the next is checked', async () => {
  const cwd = folder({ a: `${PASS}${'REPORT\n'.repeat(1_000_001)}oops`, b: PASS });
  const stdout = expect.stringMatching(
    /^FAIL a:1000008: .*1,000,000.*\nok b\n1 passed, 1 failed\n$/,
  );
  expect(await robot(['--check', 'a', 'b'], { cwd })).toEqual({ status: 1, stdout, stderr: '' });
});

test('an answer in a comment changes neither a run nor its trace', async () => {
  const input = 'PLACE 0,0,EAST\nREPORT # Output: 0,0,EAST\n# Output: 1,1,EAST\n# Output 1,1\n';
  const bare = input.replace(/#.*/g, '');
  expect(await robot(['-d'], { input })).toEqual(await robot(['-d'], { input: bare }));
});

test('every line of HELP can be written as an answer', async () => {
  const { stdout } = await robot(['-e'], { input: 'HELP' });
  const input = `HELP\n${stdout.replace(/^(?=.)/gm, 'Output: ')}`;
  expect(await robot(['-e', '--check'], { input })).toMatchObject({ status: 0, stderr: '' });
});

describe.each([',', ';', '\t'])('a spreadsheet saved with %j', (separator) => {
  const save = (rows) =>
    rows.map((cells) => Array.from({ length: 5 }, (_, i) => cells[i]).join(separator)).join('\r\n');
  const passed = { status: 0, stdout: 'ok <stdin>\n1 passed, 0 failed\n', stderr: '' };

  test.each([
    { place: ['PLACE', 1, 2, 'EAST'], answer: [['Output:', 2, 2, 'EAST']] },
    { place: ['PLACE', '"1,2,EAST"'], answer: [['Output', 2, 2, 'EAST']] },
    { place: ['PLACE 1', 2, 'EAST'], answer: [['Output: 2', 2, 'EAST']] },
    { place: ['PLACE 1', 2, 'EAST'], answer: [['Expected:', 2, 2, 'EAST']] },
    { place: ['PLACE 1', 2, 'EAST'], answer: [['# Output: 2', 2, 'EAST']] },
    { place: ['"PLACE 1,2,EAST"'], answer: [['Output:'], [2, 2, 'EAST']] },
  ])('passes with $place and $answer', async ({ place, answer }) => {
    const input = save([['Example a'], place, [], ['MOVE'], ['REPORT'], ...answer]);
    expect(await robot(['--check'], { input })).toEqual(passed);
    expect(await robot(['--check', '--lenient'], { input })).toEqual(passed);
  });

  test('passes with a route that is padded after its #', async () => {
    const commands = 'PLACE 0,0,NORTH\nATTACK 0,2\n';
    const { stdout } = await robot(['-e'], { input: commands });
    const answers = stdout
      .trim()
      .split('\n')
      .map((line) => [`"Output: ${line}"`]);
    expect(stdout).toContain('#');
    expect(await robot(['-e', '--check'], { input: commands + save(answers) })).toEqual(passed);
  });
});

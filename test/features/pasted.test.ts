import fc from 'fast-check';
import { expect, test } from 'vitest';
import { classicCommands, play, playExtended } from '../play.js';
import { robot } from '../program.js';

/** Each statement as its text, with `?` before an expectation and `!` before a mistake. */
function read(source, dialect = {}) {
  const signs = { command: '', expectation: '?', mistake: '!' };
  const { steps } = play(source, dialect);
  return steps.map(({ statement }) => signs[statement.meaning.kind] + statement.text).join(' | ');
}

const MARKS = ['c)', 'C.', '(c)', '2.', '12)', '-', '*', '+', '•', '>', '>>>', '->', '=>'];
const DECORATION = [
  ...['-', '1. >', '-----', '=====', '***', '_ _ _', 'b) -----', 'b)---,,', '::', '  ::'],
  ...['```', '```text', '``` c++', '- ```sh ', '~~~', '~~~~ruby', '```c#', '```_move_'],
  ...[
    'Example a',
    'EXAMPLE 12:',
    '**Example (b)**',
    'Examples',
    'Example Input and Output:',
    'Input:',
  ],
  ...[
    'Test case 2:',
    'Scenario 3',
    'TEST #12',
    'Case (b) # hard',
    '_Sample 1_:',
    '*Example a*',
    '__Example c__',
    '_____',
  ],
  ...['<pre>', '</code></pre>', '<hr/>', '<br>', '<p>&nbsp;</p>', '<h3>Test case 3:</h3>'],
];

test.each(MARKS)('the mark %s is skipped, if white space follows', (mark) => {
  expect(read(`${mark} MOVE\n ${mark}\t${mark} LEFT`)).toBe('MOVE | LEFT');
  expect(read(`MOVE ${mark} LEFT`)).toMatch(/^!/);
});

const MAY_TOUCH = ['c)', '(c)', '2.', '12)', '>', '>>>', '->', '=>'];

test.each(MAY_TOUCH)('the mark %s may touch a letter', (mark) => {
  expect(read(`${mark}MOVE\n- ${mark}left\n${mark}a)RIGHT`)).toBe('MOVE | left | RIGHT');
  expect(read(`${mark}Output: 1,1,EAST\n${mark}Example a`)).toBe('?1,1,EAST');
  expect(read(`${mark}MOVE Ada`, { extended: true, caseSensitive: true })).toBe('MOVE Ada');
});

test('a command that ran after a touched Output: still runs', () => {
  expect(read('>Output: 1,1,EAST; MOVE')).toBe('?1,1,EAST | MOVE');
  expect(read('>Output: 1,1,EAST;')).toBe('?1,1,EAST');
});

test.each(MARKS.filter((mark) => !MAY_TOUCH.includes(mark)))('the mark %s may not', (mark) => {
  expect(read(`${mark}MOVE`)).toBe(`!${mark}MOVE`);
});

test.each(['r.move', 'r2.move', 'robot->move', 'r->left', 'go(a)move', '1.1,1,EAST', '>1,1,EAST'])(
  '%j opens with no mark',
  (line) => {
    expect(read(line)).toBe(`!${line}`);
  },
);

test.each(DECORATION)('%j is decoration', (line) => {
  expect(read(line, { caseSensitive: true })).toBe('');
});

test.each([
  ['- **`PLACE 1，2，EAST`**', 'PLACE 1,2,EAST'],
  ['```MOVE```', 'MOVE'],
  ['```PLACE 1,2,EAST', 'PLACE 1,2,EAST'],
  ['PLACE 1, -2 EAST move, LEFT. Right REPORT.', 'PLACE 1, -2 EAST | move | LEFT | Right | REPORT'],
  ['LEFT MOVE; oops; MOVE LEFT MOVE # RIGHT', 'LEFT | MOVE | !oops | MOVE | LEFT | MOVE'],
  ['MOVE MOVE LEFT', 'MOVE | MOVE | LEFT'],
  ['> **Output**: a # b; MOVE', '?a # b; MOVE'],
  ['Expected: 10,12,EAST', '?10,12,EAST'],
  ['- expected output:1, 1, east. // note', '?1, 1, east'],
  ['> => 1,1,EAST; MOVE', '?1,1,EAST | MOVE'],
  ['=>1 1 WEST', '?1 1 WEST'],
  ['MOVE REPORT Output: 1,1,EAST', 'MOVE | REPORT | ?1,1,EAST'],
  ['REPORT; => 1,1,EAST; REPORT=>2,2,SOUTH', 'REPORT | ?1,1,EAST | REPORT | ?2,2,SOUTH'],
  ['REPORT # => 1,1,EAST', 'REPORT'],
  ['# Output: 1,1,EAST', '?1,1,EAST'],
  ['report => Output:3, 2, EAST', 'report | ?3, 2, EAST'],
  ['REPORT; -> Output: 1,1,EAST; MOVE', 'REPORT | ?1,1,EAST | MOVE'],
  ['MOVE REPORT→Expected: 1,1,EAST', 'MOVE | REPORT | ?1,1,EAST'],
  ['REPORT --> Output: 1,1,EAST', 'REPORT | ?1,1,EAST'],
  ['REPORT: 3,1,EAST', 'REPORT | ?3,1,EAST'],
  ['MOVE **report :** 3, 1, east; LEFT', 'MOVE | report | ?3, 1, east | LEFT'],
  ['REPORT:nothing', 'REPORT | ?nothing'],
  ['REPORT -> 1,1,EAST', 'REPORT | ?1,1,EAST'],
  ['REPORT; --> 1,1,EAST; MOVE', 'REPORT | ?1,1,EAST | MOVE'],
  ['MOVE REPORT→1,1,EAST', 'MOVE | REPORT | ?1,1,EAST'],
  ['Output 1,1,EAST', '?1,1,EAST'],
  ['- output => 1, 1, east.', '?1, 1, east'],
  ['Output=>1,1,EAST', '?1,1,EAST'],
])('%j is read as %j', (line, statements) => {
  expect(read(line)).toBe(statements);
});

const BREAKS = ['<br>', '<BR>', '<br/>', '<br />', '</br>', '< br >', '<br clear="all">'];

test.each(BREAKS)('%s ends a command or an answer, but not a comment', (br) => {
  expect(read(`MOVE${br}LEFT${br}${br}Output: 1,1,EAST${br}- RIGHT // a${br}MOVE`)).toBe(
    'MOVE | LEFT | ?1,1,EAST | RIGHT',
  );
});

test.each([
  ['<pre lang="text" style="color:#333;"><code>MOVE</code><BR>LEFT', 'MOVE | LEFT'],
  ['&nbsp;PLACE&NBSP;1,2,<b>EAST</b>', 'PLACE 1,2, EAST'],
  ['<b>Output:</b><br>1,1,EAST<br>2,2,WEST', '?1,1,EAST | ?2,2,WEST'],
  ['PLACE 1,2<br>EAST', '!PLACE 1,2 | !EAST'],
  ['# a<br>MOVE', ''],
  ['Output: 1,1,EAST # a<br>MOVE', '?1,1,EAST # a'],
  [
    'Output: # no path<br>Output: LEFT R1 # 0,0,WEST<br>MOVE',
    '?# no path | ?LEFT R1 # 0,0,WEST | MOVE',
  ],
  ['Output: 0 [<] [ ] [>]<br>', '?0 [<] [ ] [>]'],
  ['*Output: 3, 3, NORTH*', '?3, 3, NORTH'],
  ['_Output:_ 3,3,NORTH', '?3,3,NORTH'],
  ['*Output:*3,3,NORTH', '?3,3,NORTH'],
  ['* *Expected*: _3,3,NORTH_.', '?3,3,NORTH'],
  ['Output:*3,3,NORTH*', '?3,3,NORTH'],
  ['Output _3,3,NORTH_', '?3,3,NORTH'],
  ['REPORT *=> 3,3,NORTH*', 'REPORT | ?3,3,NORTH'],
  ['_c)_ **_MOVE_** # a', 'MOVE'],
  ['*`MOVE`*', 'MOVE'],
  ['* *<b>MOVE</b>*', 'MOVE'],
  ['_MOVE_<br>_LEFT_<br>', 'MOVE | LEFT'],
  ['*MOVE<br>LEFT*', 'MOVE | LEFT'],
  ['* PLACE **1,2,EAST**<br>', 'PLACE 1,2,EAST'],
  ['__MOVE__', 'MOVE'],
  ['- ___MOVE___', 'MOVE'],
  ['__PLACE__ __1,2,EAST__', 'PLACE 1,2,EAST'],
  ['__Output:__ 3,3,NORTH', '?3,3,NORTH'],
  ['__Output__:__3,3,NORTH__', '?3,3,NORTH'],
  ['__Output: _3,3,NORTH___', '?3,3,NORTH'],
  ['__MOVE<br>LEFT__', 'MOVE | LEFT'],
  ['<h2>Move</h2>', ''],
  ['<H3 id="end"><b>Exit</b></H3>MOVE', 'MOVE'],
  ['LEFT<h1>Test #2<br>Move</h1>RIGHT<h2>Move<h2>REPORT<h2>Move', 'LEFT | RIGHT | REPORT'],
  ['# a <h2>b</h2> MOVE', ''],
  ['REPORT<h2>Output</h2>1,1,EAST<h2>Move</h2>2,2,WEST', 'REPORT | ?1,1,EAST | ?2,2,WEST'],
])('the markup in %j is no content', (line, statements) => {
  expect(read(line)).toBe(statements);
});

test.each([
  ['MOVE a_b_; LEFT report_x_; RIGHT a-_b_', 'MOVE a_b_ | LEFT report_x_ | RIGHT a-_b_'],
  ['*MOVE a_b_*', 'MOVE a_b_'],
  ['_MOVE a_b__', 'MOVE a_b_'],
  ['_Output:_ Name: a_b_', '?Name: a_b_'],
  ["_Output: a_b_'s Position: 0,0,EAST_", "?a_b_'s Position: 0,0,EAST"],
  ['MOVE _a_', '!MOVE _a_'],
  ['MOVE a__b__; LEFT a-__b__', 'MOVE a__b__ | LEFT a-__b__'],
  ['__MOVE a__b___', 'MOVE a__b_'],
  ["__Output:__ a__'s Position: 0,0,EAST", "?a__'s Position: 0,0,EAST"],
  ['__MOVE_', '!__MOVE_'],
])('the name in %j keeps its underscores', (line, statements) => {
  expect(read(line, { extended: true })).toBe(statements);
});

test.each([
  'move left and report',
  'Then MOVE MOVE',
  'MOVE MOVE 3',
  'MOVE PLACE 1,2',
  'MOVE MOVED',
  'MOVEMOVE',
  'MOVE HELP',
  'MOVE => 1,1,EAST',
  'REPORT Output: soon',
  'REPORT -> soon',
  'Report: the robot is at 1,1,EAST',
  'MOVE: 1,1,EAST',
  'MOVE -> 1,1,EAST',
  'MOVE -> Output: 1,1,EAST',
  ':: MOVE',
  'Expected: MOVE',
  'Expected: 1,1,EAST or so',
  'Expected 1,1,EAST',
  'The expected output',
  'Example of a walk',
  'An example',
  '--- MOVE',
  'MOVE ---',
  '```MVOE```',
  'see ```text',
  ...['MOVE <steps>', 'MOVE <b steps>', '<script>MOVE', 'MOVE<bread>', 'MOVE <br', '<s>MOVE</s>'],
  ...['*MOVE', 'MOVE_', '*MOVE_', '_MOVE_S', 'MO*V*E'],
  ...['Test', 'Scenarios', 'Test case 2: edges', 'A scenario 3'],
  ...['Output soon', 'Output1,1,EAST', 'Output => soon', 'The Output 1,1,EAST'],
])('%j is one mistake, even for --lenient', (line) => {
  for (const lenient of [false, true]) expect(read(line, { lenient })).toMatch(/^![^|]+$/);
});

test.each([
  ['move left', /"MOVE; LEFT" or "LEFT; MOVE"/],
  ['- MOVE, RIGHT.', /"MOVE; RIGHT" or "RIGHT; MOVE"/],
  ['1,1,EAST.', /PLACE or Output:/],
  ['> 1 1 east', /PLACE or Output:/],
  ['```move', /command, or a code fence/],
])('%j could mean two things, and both are named', (line, reason) => {
  expect(play(line).mistakes).toEqual([expect.stringMatching(reason)]);
});

test.each([
  'Output',
  'output:,,',
  'Output::',
  '**Expected output::**',
  '**Expected**:',
  '- EXPECTED OUTPUT: # below',
  '### Expected output',
  '<h2>Output</h2>',
  '<h4>2. <b>_Expected:_</b></h4>',
  '__Output:__',
])('positions under %j are answers, until a command', (heading) => {
  expect(
    read(`0,0,EAST\n${heading}\n\n\`\`\`\n1,1,EAST\nthen\n- 2,2,EAST.\noops; MOVE\n1,1,EAST`),
  ).toBe('!0,0,EAST | ?1,1,EAST | !then | ?2,2,EAST | !oops | MOVE | !1,1,EAST');
});

test.each(['at 1,1,EAST', '1,1,EAST now', '1,1,UP'])(
  '%j under a heading is no position',
  (line) => {
    expect(play(`Output\n${line}`).mistakes).toEqual([expect.stringContaining('unknown command')]);
  },
);

test('--case-sensitive applies to the commands alone', () => {
  expect(read('C) MOVE REPORT output: 1,1,east\nMOVE move', { caseSensitive: true })).toBe(
    'MOVE | REPORT | ?1,1,east | !MOVE move',
  );
});

test.each(['MOVE LEFT', 'PLACE 1,2,EAST MOVE REPORT', 'MOVE Ada SPIN Ada'])(
  'on the extended table, %j asks for a semicolon',
  (line) => {
    expect(playExtended(line).mistakes).toEqual([expect.stringContaining('put ; between')]);
  },
);

test('the prompt reads these forms too', async () => {
  const input = '> PLACE 1,1,EAST MOVE REPORT\nExpected output\n2,1,EAST\n';
  const { stdout, stderr } = await robot(['-m'], { input });
  expect(stdout).toBe('2,1,EAST\n');
  expect(stderr).not.toContain('ignored');
});

const anyDress = fc.record({
  marks: fc.array(fc.constantFrom(...MARKS), { maxLength: 3 }),
  quote: fc.constantFrom('', '`', '**', '"', '**`', '&nbsp;', '<b>', '</code>'),
  italics: fc.constantFrom('', '*', '_', '__'),
  lineEnd: fc.constantFrom('\n', '<br>\n', ...BREAKS),
  comma: fc.constantFrom(',', '，', ', ', ' '),
  above: fc.constantFrom('', ...DECORATION),
  answer: fc.constantFrom(
    ...[' Output: ', '; => ', '\n=> ', '\n- Expected: ', '\nOutput:\n\n    '],
    ...['\nOutput ', '<br>Output => ', '\n_Output:_ ', '<br><i>Output</i><br>'],
  ),
  joinsNext: fc.boolean(),
});

test('a program in any dress prints and expects what the plain one prints', () => {
  const dresses = fc.array(anyDress, { minLength: 61, maxLength: 61 });
  fc.assert(
    fc.property(classicCommands, dresses, (commands, dresses) => {
      const plain = play(['PLACE 0,0,NORTH', ...commands].join('\n'));
      let source = '';
      let isMidRow = false;
      for (const [i, { statement, outcome }] of plain.steps.entries()) {
        const { marks, quote, italics, lineEnd, comma, above, answer, joinsNext } = dresses[i];
        if (!isMidRow) source += `${lineEnd}${above}\n${marks.join(' ')}`;
        source += ` ${quote}${statement.text.replaceAll(',', comma)}${quote}`;
        if (outcome.kind === 'printed') source += answer + italics + outcome.text + italics;
        // A row that opened with MOVE could be the ambiguous MOVE LEFT.
        isMidRow =
          joinsNext && outcome.kind !== 'printed' && (isMidRow || statement.text !== 'MOVE');
      }
      const { output, mistakes, steps } = play(source);
      expect({ output, mistakes }).toEqual({ output: plain.output, mistakes: plain.mistakes });
      const expected = steps.filter(({ outcome }) => outcome.kind === 'expectation');
      expect(expected.map(({ statement }) => statement.text)).toEqual(plain.output);
    }),
  );
});

test.each([
  ['# Output: 0,1,NORTH', '?0,1,NORTH'],
  ['#expected:0, 1, north.', '?0, 1, north'],
  ['// Expected output : 0,1,NORTH', '?0,1,NORTH'],
  ['### Output: **0,1,NORTH**', '?0,1,NORTH'],
  ['- "# Output: 0,1,NORTH",,', '?0,1,NORTH'],
  ['<code># Output: _0,1,NORTH_</code>', '?0,1,NORTH'],
  ['MOVE REPORT # Output: 0,1,NORTH', 'MOVE | REPORT | ?0,1,NORTH'],
  ['REPORT<br># Output: 0,1,NORTH', 'REPORT | ?0,1,NORTH'],
])('the comment in %j is an answer', (line, statements) => {
  expect(read(line)).toBe(statements);
  expect(play(line).steps.at(-1).outcome).toEqual({ kind: 'expectation', comment: 'well formed' });
});

test.each([
  ['# 0,1,NORTH', ''],
  ['# Output: nothing to see', ''],
  ['MOVE # Output: nothing', 'MOVE'],
  ['# Old output: 0,1,NORTH', ''],
  ['# was # Output: 0,1,NORTH', ''],
  ['# REPORT # Output: 0,1,NORTH', ''],
])('the comment in %j is none', (line, statements) => {
  expect(read(line)).toBe(statements);
});

test.each([
  ['# Output 0,1,NORTH', '?'],
  ['# Output: 0,1,NORTH; MOVE', '?'],
  ['# Output 0,1,NORTH<br>MOVE', '?'],
  ['REPORT; MOVE # Expected: 0,1,NORTH', 'REPORT | MOVE | ?'],
  ['Some prose # Output: 0,1,NORTH', '!Some prose | ?'],
])('the comment in %j only looks like an answer', (line, statements) => {
  expect(read(line)).toBe(statements);
  expect(play(line).steps.at(-1).outcome).toEqual({ kind: 'expectation', comment: 'malformed' });
});

test.each([
  ['Output: 0,0,NORTH; MOVE', '?0,0,NORTH | MOVE'],
  [
    'Output: any text ;MOVE MOVE; REPORT => 0,2,NORTH # a',
    '?any text | MOVE | MOVE | REPORT | ?0,2,NORTH',
  ],
  ['Output: 0,0,NORTH; Expected: 0,0,NORTH', '?0,0,NORTH | !Expected: 0,0,NORTH'],
  ['Output:; MOVE', '!Output: | MOVE'],
  ['Output: 0,0,NORTH # then; MOVE', '?0,0,NORTH # then; MOVE'],
  ['Output: 0,0,NORTH // then MOVE', '?0,0,NORTH // then MOVE'],
  ['Output: 0,0,NORTH # MOVE', '?0,0,NORTH # MOVE'],
  ['Output: 0,0,NORTH moved', '?0,0,NORTH moved'],
])('a semicolon before any comment ends an answer: %s', (line, statements) => {
  expect(read(line)).toBe(statements);
});

test.each([
  '(move ignored)',
  '- left alone',
  'right at the edge',
  '(right)',
  'MOVE 3',
  'place is off',
  '- move left it there',
  '- report: ignored',
  '(report: 0,0,SOUTH)',
  '(left, expected: 0,0,EAST)',
  'MOVE SPIN',
])('the words %s after an answer are a remark', (remark) => {
  expect(read(`Output: 0,0,SOUTH ${remark}`)).toBe(`?0,0,SOUTH ${remark}`);
});

test.each(['Nothing.', ';nothing'])('%s outside an Output heading is an unknown word', (line) => {
  expect(play(line).mistakes).toEqual([expect.stringContaining('unknown command')]);
});

test.each([
  ['PLACE 2,1,WEST\\\n*MOVE*\\ \n\\\nREPORT', 'PLACE 2,1,WEST | MOVE | REPORT'],
  ['MOVE\\ LEFT', '!MOVE\\ LEFT'],
])('a backslash is white space only at the end of a line: %j', (text, statements) => {
  expect(read(text)).toBe(statements);
});

test.each([
  '0,0,NORTH MOVE',
  "'0,0,NORTH', place 1,1,EAST",
  '0 0 north. EXIT',
  '(nothing) LEFT',
  'no output MOVE',
  '(0, 0) facing north move left',
  '0,0,NORTH MOVE REPORT Output: 0,1,NORTH',
  '0,0,NORTH MOVE REPORT EXIT',
  'PLACE 0,0,NORTH MOVE',
  '0,0,NORTH MOVE REPORT Output: 0,1,NORTH MOVE REPORT',
  '0,0,NORTH MOVE REPORT => 0,1,NORTH, LEFT, REPORT: 0,1,WEST HELP',
  '0,0,NORTH MOVE REPORT Output: (0, 1) facing north (moved)',
  '0,0,NORTH Output: nothing MOVE',
  '["0,0,NORTH", "0,1,NORTH"] MOVE REPORT',
  '(0,0,NORTH), (0,1,NORTH) MOVE',
])('a command straight after the answer %s asks for a semicolon', (answer) => {
  expect(play(`Output: ${answer}`).mistakes).toEqual([
    expect.stringMatching(/write ; before [A-Z]+$/),
  ]);
});

test.each([
  ['MOVE Ada REPORT Ada', true],
  ['PLACE 1,1,EAST left-b SPIN left-b OBSTACLE 2,2 MAP BOARD', true],
  ["MOVE Ada REPORT Ada Output: Ada's Position: 0,1,NORTH LEFT Ada", true],
  ['- move left it there', false],
  ['(move ignored)', false],
])('with -e, whether %j after an answer asks for a semicolon', (rest, asks) => {
  const { mistakes } = playExtended(`Output: Ada's Position: 0,0,NORTH ${rest}`);
  expect(mistakes).toEqual(asks ? [expect.stringMatching(/write ; before [A-Z]+$/)] : []);
});

test.each([
  ['<h2>\nMove\n</h2>\nLEFT', 'LEFT'],
  ['RIGHT <H3 id="a"><b> \n  Move</b></h3> LEFT', 'RIGHT | LEFT'],
  ['<h2>\nOutput\n</h2>\n0,0,NORTH', '?0,0,NORTH'],
  ['<h2>\nMove\nLEFT\nRIGHT', 'LEFT | RIGHT'],
  ['<h2><a name="m"></a>\nMove\n</h2>\nLEFT', 'LEFT'],
  ['<h2><a href="#o">Output</a></h2>\n0,0,NORTH', '?0,0,NORTH'],
  ['<h2><a name="m">Title</a>\nLEFT', 'LEFT'],
  ['<h2>\n\nLEFT', 'LEFT'],
  ['<h2>\n<h3>Move</h3>\nLEFT', 'LEFT'],
  ['<h2>Move\nLEFT', 'LEFT'],
  ['<h2></h2>\nLEFT', 'LEFT'],
  ['# about <h2>\nLEFT', 'LEFT'],
  ['<h2>\nMove\nMove\n<h2>\nMove', 'Move'],
])('only an opening tag that ends its line makes a heading of the next: %j', (text, statements) => {
  expect(read(text)).toBe(statements);
});

test.each([
  ['PLACE;1;2;EAST;MOVE', 'PLACE,1,2,EAST | MOVE'],
  ['LEFT; place -1 ; 2;east', 'LEFT | place -1 , 2,east'],
  ['PLACE;1;2', '!PLACE | !1 | !2'],
  ['PLACE;1;2;EASTER', '!PLACE | !1 | !2 | !EASTER'],
  ['MOVE;1;2;EAST', 'MOVE | !1 | !2 | !EAST'],
])('semicolons join the values of a whole PLACE only: %s', (line, statements) => {
  expect(read(line)).toBe(statements);
});

test.each(['0,0,NORTH # Output: 1,1,EAST', '0,0,NORTH # start<br>MOVE'])(
  'a comment after a position alone is only a comment: %s',
  (line) => {
    expect(read(line)).toBe('!0,0,NORTH');
  },
);

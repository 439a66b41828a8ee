import { expect, test } from 'vitest';
import {
  readableLines,
  quoted,
  linesNotInBaseline,
} from '../../../../src/features/judge/messages/quotes.js';

const frames = (frame) => `${frame}\n`.repeat(5000);

test.each([
  {
    language: 'Node',
    trace: `/app/robot.js:7\n  throw new Error('no');\n  ^\n\nError: no\n${frames('    at move (/app/robot.js:7:9)')}\nNode.js v20.1.0`,
    message: 'Error: no',
  },
  {
    language: 'Go',
    trace: `panic: index out of range [4]\n\ngoroutine 1 [running]:\n${frames('main.(*Robot).Move(0x1, {0x2, 0x3})\n\t/app/main.go:9 +0x1d')}main.main()`,
    message: 'panic: index out of range [4]',
  },
  {
    language: "one of Node's own modules",
    trace:
      "node:fs:448\n    return binding.open(\n    ^\n\nError: no\n    at open (node:fs:448:20) {\n  code: 'ENOENT'\n}\n\nNode.js v20.1.0",
    message: 'Error: no',
  },
  {
    language: 'a Go package',
    trace: [
      'panic: no\n\ngoroutine 6 [running]:',
      'panic({0x4a, 0x5b})',
      'toy-robot/table.Place(...)',
      'example.com/ada/toy-robot/robot.(*Robot).Move(0x1)',
      'created by main.main in goroutine 1',
    ].join('\n\t/app/main.go:9 +0x1d\n'),
    message: 'panic: no',
  },
  {
    language: 'PHP',
    trace: `Fatal error: Uncaught Exception: no\nStack trace:\n#0 /app/robot.php(9): Robot->move()\n#1 {main}\n  thrown in /app/robot.php`,
    message: 'Fatal error: Uncaught Exception: no',
  },
  {
    language: "a function of PHP's own, in a folder with a space",
    trace:
      'Fatal error: no in /my app/robot.php:1\nStack trace:\n#0 [internal function]: {closure}()\n#1 /my app/robot.php(1): array_map()\n#2 {main}',
    message: 'Fatal error: no in /my app/robot.php:1',
  },
  {
    language: 'Python',
    trace: `Traceback (most recent call last):\n${frames('  File "robot.py", line 3, in move\n    x += 1')}TypeError: no`,
    message: 'TypeError: no',
  },
  {
    language: 'Ruby',
    trace: "a.rb:1:in `f': no (RuntimeError)\n\tfrom a.rb:2",
    message: "a.rb:1:in `f': no (RuntimeError)",
  },
  {
    language: 'Java',
    trace: `java.lang.Error: no\n${frames('\tat Robot.move(Robot.java:3)')}`,
    message: 'java.lang.Error: no',
  },
])('a crash in $language is quoted by its message', ({ trace, message }) => {
  expect(readableLines(trace)).toEqual([message]);
});

test.each(['/my app/robot.js', 'C:\\My App\\robot.js', 'file:///my%20app/robot.mjs'])(
  "the heading of Node's error in %s is left out",
  (path) => {
    expect(readableLines(`${path}:7\n  move();\n  ^\n\nError: no`)).toEqual(['Error: no']);
  },
);

test.each([
  'note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace',
  [
    'stack backtrace:',
    '   0: core::panicking::panic_fmt',
    '             at /rustc/library/core/src/panicking.rs:80:14',
    '  10: robot::main',
    'note: Some details are omitted, run with `RUST_BACKTRACE=full` for a verbose backtrace.',
  ].join('\n'),
  'stack backtrace:\r\n   0:     0x55da04f87fda - robot::main\r\n   1:     0x0 - <unknown>\r\n',
])('a panic in Rust is quoted by its whole message: %#', (trace) => {
  const message = ["thread 'main' panicked at main.rs:1:12:", 'assertion failed', '  left: 1'];
  expect(readableLines(`${message.join('\n')}\n${trace}`)).toEqual(message);
});

test.each(['   4: . . R', 'note: the table is 5 by 5', '#1 Error: no', '/bin/robot: bad line:3'])(
  '%j is no stack frame',
  (line) => {
    expect(readableLines(line)).toEqual([line]);
  },
);

test('a report in JSON is no stack trace', () => {
  expect(readableLines('{\n  "x": 1\n}')).toEqual(['{', '  "x": 1', '}']);
});

test('a new line is quoted once, and so is a prompt that piles up on it', () => {
  const output = `${'Your command: '.repeat(30)}0,0,4\n  Oops\n   \n  Oops\n${'#'.repeat(20)}`;
  expect(linesNotInBaseline(output, '')).toEqual(['Your command: 0,0,4', '  Oops', '#'.repeat(20)]);
});

test("only lines unlike the baseline run's are kept", () => {
  const baseline = 'Reading /tmp/toy-robot-a1B2c3/x\ngot REPORT\nNext: 2,2,NORTH\na.rb:9: EOF';
  const output = `Reading /tmp/toy-robot-zzz/x\ngot MOVE\nNext: 1,-1,EAST\nNext: 1,NaN,EAST\na.rb:31: EOF\nNext: `;
  expect(linesNotInBaseline(output, baseline)).toEqual(['Next: 1,NaN,EAST']);
});

test.each([
  {
    baseline: "undefined method `x' for #<Robot:0x000055d0c0a8>",
    crash: "undefined method `x' for #<Robot:0x00007fbe1>",
  },
  { baseline: 'SIGSEGV addr=0xa pc=0x4f0', crash: 'SIGSEGV addr=0xb pc=0x4e0' },
  { baseline: 'no line for Robot@1b6d3586', crash: 'no line for Robot@7ef20235' },
])('a crash is the same whatever its addresses: $baseline', ({ baseline, crash }) => {
  expect(linesNotInBaseline(`${crash}\nbad face at 0xa`, `${baseline}\nbad at 0xa`)).toEqual([
    'bad face at 0xa',
  ]);
});

test('quotes are the first and last lines, escaped and cut short', () => {
  expect(quoted([...'1234567']).join('')).toBe('| 1| 2| ...| 6| 7');
  expect(quoted([...'1234']).join('')).toBe('| 1| 2| 3| 4');
  expect(quoted(['a\tb\x07', 'c'.repeat(200)])).toEqual([
    '| a  b\\u{7}',
    `| ${'c'.repeat(160)}...`,
  ]);
});

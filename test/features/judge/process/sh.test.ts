import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  quoteArgument,
  quoteForPasting,
  grouped,
} from '../../../../src/features/judge/process/sh-quoting.js';
import { sh } from '../../../../src/features/judge/process/sh.js';
import { run } from '../../../e2e/executable.js';
import { folder } from '../../../program.js';
import { LACKS } from '../../../system.js';

test.each([
  ["tr , ' ' | ./robot", `"tr , ' ' | ./robot"`],
  [String.raw`tr ' ,' '\n\n'`, String.raw`"tr ' ,' '\n\n'"`],
  ['"my robot" $HOME', `'"my robot" $HOME'`],
  [`tr , ' ' | "my robot"`, String.raw`"tr , ' ' | \"my robot\""`],
  ["echo 'hi!'", String.raw`'echo '\''hi!'\'''`],
  ['a\x1bb', String.raw`"a""$(printf '\33')""b"`],
])('%j is pasted as %s', (command, word) => {
  expect(quoteForPasting(command)).toBe(word);
});

test.skipIf(LACKS.sh).each([quoteForPasting, quoteArgument])(
  'a shell reads back whatever is written by %o',
  (write) => {
    const unit = fc.constantFrom(...`a7 '"$\`\\!&|;#*\n\t\x1bé\u202e`);
    const commands = fc.sample(fc.string({ unit, minLength: 1 }), 300);
    const input = commands.map((command) => `printf '%s\\0' ${write(command)}\n`).join('');
    const { stdout } = run('/bin/sh', [], { input });
    expect(stdout.split('\0').slice(0, -1)).toEqual(commands);
  },
);

test.each([
  ['./robot -q', './robot -q'],
  ['./robot -q 2>&1', '(./robot -q 2>&1)'],
  ['./robot >&2', '(./robot >&2)'],
  ['./robot > log', '(./robot > log)'],
  ['./robot < {}', '(./robot < {})'],
  [`ruby -e 'a; b' "c|d>e"`, `ruby -e 'a; b' "c|d>e"`],
  ['cd app && ./robot', '(cd app && ./robot)'],
  ['./robot | cat', '(./robot | cat)'],
  ['make; ./robot # mine', '(make; ./robot # mine\n)'],
  ['./robot;# mine', '(./robot;# mine\n)'],
  ['C#/robot $# "a"#b', 'C#/robot $# "a"#b'],
])('%j is grouped as %j', (command, group) => {
  expect(grouped(command)).toBe(group);
});

test.skipIf(LACKS.bash).each([grouped, sh.withOutputViaFile])(
  'bash finds no arithmetic in what %o writes',
  (write) => {
    const command = write('(echo a; echo b)');
    const { stdout } = run('bash', ['-c', command], { cwd: folder() });
    expect(stdout).toBe('a\nb\n');
  },
);

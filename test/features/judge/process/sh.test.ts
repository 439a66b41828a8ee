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
  { command: "tr , ' ' | ./robot", word: `"tr , ' ' | ./robot"` },
  { command: String.raw`tr ' ,' '\n\n'`, word: String.raw`"tr ' ,' '\n\n'"` },
  { command: '"my robot" $HOME', word: `'"my robot" $HOME'` },
  { command: `tr , ' ' | "my robot"`, word: String.raw`"tr , ' ' | \"my robot\""` },
  { command: "echo 'hi!'", word: String.raw`'echo '\''hi!'\'''` },
  { command: 'a\x1bb', word: String.raw`"a""$(printf '\33')""b"` },
])('$command is pasted as $word', ({ command, word }) => {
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
  { command: './robot -q', group: './robot -q' },
  { command: './robot -q 2>&1', group: '(./robot -q 2>&1)' },
  { command: './robot >&2', group: '(./robot >&2)' },
  { command: './robot > log', group: '(./robot > log)' },
  { command: './robot < {}', group: '(./robot < {})' },
  { command: `ruby -e 'a; b' "c|d>e"`, group: `ruby -e 'a; b' "c|d>e"` },
  { command: 'cd app && ./robot', group: '(cd app && ./robot)' },
  { command: './robot | cat', group: '(./robot | cat)' },
  { command: 'make; ./robot # mine', group: '(make; ./robot # mine\n)' },
  { command: './robot;# mine', group: '(./robot;# mine\n)' },
  { command: 'C#/robot $# "a"#b', group: 'C#/robot $# "a"#b' },
])('$command is grouped as $group', ({ command, group }) => {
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

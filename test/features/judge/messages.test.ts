import { expect, test } from 'vitest';
import { advice, lesson } from '../../../src/features/judge/messages.js';

const quoted = (text) => text.match(/(?<=^ {2}\| ).*/gm);
const SEVEN = '1\n2\n3\n4\n5\n6\n7\n';

test('a death is shown by its last five lines', () => {
  const text = lesson({ script: ['MOVE'], expected: [], got: [], lastWords: SEVEN });
  expect(quoted(text).join('')).toBe('34567');
});

test('advice shows the start of the output and the end of the errors', () => {
  expect(quoted(advice({ stdout: SEVEN, stderr: SEVEN })).join('')).toBe('1234534567');
  expect(quoted(advice({ stdout: `1${'\n'.repeat(10_000)}2`, stderr: '' }))).toEqual(['1']);
});

test('blank lines and stack frames are left out, and a tab is two spaces', () => {
  const stderr = 'failed at line\t3\n   \n\tat Robot.move\n    from robot.rb\n';
  expect(quoted(advice({ stdout: '', stderr }))).toEqual(['failed at line  3']);
});

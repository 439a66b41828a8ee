import { expect, test } from 'vitest';
import { excerpt, printable } from '../../src/view/text.js';

test('control and direction characters are spelled out, and letters are left alone', () => {
  expect(printable('\x1b[2J\x9b\u202e Zoë 🤖')).toBe('\\u{1b}[2J\\u{9b}\\u{202e} Zoë 🤖');
});

test('an excerpt is cut between characters', () => {
  expect(excerpt('🤖'.repeat(60))).toBe('🤖'.repeat(60));
  expect(excerpt('🤖'.repeat(61))).toBe(`${'🤖'.repeat(60)}...`);
});

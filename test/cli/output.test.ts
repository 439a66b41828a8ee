import { Writable } from 'node:stream';
import { expect, test } from 'vitest';
import { main } from '../../src/main.js';
import { writer } from '../program.js';

test.each([
  ['EPIPE', 0, ''],
  ['EOF', 0, ''],
  ['EIO', 2, 'toy-robot: cannot write <stdout>: broken\n'],
])('a write that fails with %s gives status %i', async (code, status, message) => {
  const error = Object.assign(new Error('broken'), { code });
  const stdout = new Writable({ write: (_chunk, _encoding, done) => done(error) });
  let said = '';
  const stderr = writer((text) => (said += text));
  expect(await main(['--version'], { stdin: {}, stdout, stderr })).toBe(status);
  expect(said).toBe(message);
});

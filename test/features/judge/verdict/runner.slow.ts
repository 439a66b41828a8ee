import { describe, expect, test } from 'vitest';
import { chatty, judgeSimulated, misreports } from './simulated.js';

describe.each([
  { name: 'plain', program: {} },
  { name: 'chatty', program: { print: chatty } },
  { name: 'endless', program: { ends: 'never' } },
  { name: 'endless, chatty', program: { ends: 'never', print: chatty } },
  { name: 'faulty', program: { print: misreports } },
])('the verdict on a $name program does not depend on its starts', ({ name, program }) => {
  test('one slow start or a spell of them, wherever it falls', async () => {
    const { status, stdout, runs } = await judgeSimulated(program);
    expect(status).toBe(name === 'faulty' ? 1 : 0);
    for (let from = 1; from <= runs.length; from += 3) {
      for (const length of [1, 3, 1000]) {
        const startMs = (start) => (start >= from && start < from + length ? 25_000 : 50);
        expect((await judgeSimulated({ ...program, startMs })).stdout).toBe(stdout);
      }
    }
  });
});

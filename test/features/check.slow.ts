import { describe, expect, test } from 'vitest';
import { Answers, Overflow } from '../../src/features/check/answers.js';

describe('past a million answers in comments', () => {
  const printed = (line = 0) => ({ side: 'printed', text: 'A', line });

  /** Adds that many comments, each with what it expects if `areMatched`. */
  function afterComments({ areMatched }) {
    const answers = new Answers(() => []);
    for (let line = 1; line <= 1_000_001; line++) {
      if (areMatched) answers.addPrinted(printed(line));
      answers.addAnswer('A', line, 'well formed');
    }
    return answers;
  }
  const failureOf = ({ comparison }) => comparison.failure ?? comparison.unmatched();

  test('that are matched, an input passes, but an answer of the other kind comes too late', () => {
    const answers = afterComments({ areMatched: true });
    expect(failureOf(answers)).toBeUndefined();
    expect(() => answers.addAnswer('A', 0)).toThrow(Overflow);
    expect(failureOf(answers).reason).toContain('1,000,000');
  });

  test('that wait, an input fails, unless an answer of the other kind comes', () => {
    const answers = afterComments({ areMatched: false });
    expect(failureOf(answers)).toEqual({
      line: 1_000_001,
      reason: expect.stringContaining('1,000,000'),
    });
    answers.addPrinted(printed());
    answers.addAnswer('A', 0);
    expect(failureOf(answers)).toBeUndefined();
  });
});

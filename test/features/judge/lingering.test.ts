// Programs that have to be stopped, which takes seconds.
import { expect, test } from 'vitest';
import { awk, judge, PASSED } from './solutions.js';

test.each(['floods', 'repeats'])('one that prints for ever passes: %s', async (traits) => {
  expect(await judge(awk(traits))).toEqual(PASSED);
});

test.each(['plain', 'chatty'])('one that never exits is not waited for: %s', async (traits) => {
  expect(await judge(`${awk(traits)}; sleep 600`)).toEqual(PASSED);
});

test('one that is stopped in a long script is judged on short ones', async () => {
  const stalls = (traits) => judge(`head -20 | ${awk(traits)}; yes`);
  expect(await stalls('plain')).toEqual(PASSED);
  expect((await stalls('swaps-turns')).stdout).toContain('FAIL LEFT and RIGHT');
  expect((await stalls('wrong-turn')).stdout).toContain('FAIL LEFT and RIGHT');
});

test('a program that ends early fails the long walk', async () => {
  expect((await judge(awk('tires'))).stdout).toContain('FAIL the rules hold');
});

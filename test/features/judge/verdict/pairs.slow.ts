// Every pair of planted bugs: neither may earn the other an `ok`.
import { expect, test } from 'vitest';
import { BUGS } from '../solution.js';
import { failures, judgeTraits } from '../solutions.js';

/** Only a long script shows these, and a sample holds none. */
const NEED_A_LONG_SCRIPT = ['exits-at-line-60', 'exits-at-line-100', 'third-place-ignored'];

/** With `bug`, the program really keeps the rule that `other`, or any other bug, would break. */
const TRULY_MASKED = [
  { bug: 'places-once', rule: 'a later PLACE off the table is ignored' },
  { bug: 'starts-placed', rule: 'PLACE works on every square', other: 'refuses-first-x-of-4' },
  {
    bug: 'bad-place-removes',
    rule: 'a first PLACE off the table is ignored',
    other: 'bad-place-exits',
  },
];
const isMasked = (pair, name) =>
  TRULY_MASKED.some(
    ({ bug, rule, other = bug }) => rule === name && pair.includes(bug) && pair.includes(other),
  );

const bugs = BUGS.filter((bug) => !NEED_A_LONG_SCRIPT.includes(bug));
const brokenBy = {};
for (const bug of bugs) {
  brokenBy[bug] = failures((await judgeTraits(bug)).stdout).map(({ rule }) => rule);
}

test.each(bugs.slice(1))('no rule is ok that %s or a second bug breaks alone', async (bug) => {
  for (const other of bugs.slice(0, bugs.indexOf(bug))) {
    const pair = [bug, other];
    const { status, stdout } = await judgeTraits(pair.join());
    const broken = [...brokenBy[bug], ...brokenBy[other]].filter((rule) => !isMasked(pair, rule));
    const falselyOk = broken.filter((rule) => stdout.includes(`ok ${rule}`));
    expect({ other, status, falselyOk }).toEqual({ other, status: 1, falselyOk: [] });
  }
});

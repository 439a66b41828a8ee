import { expect, test } from 'vitest';
import { LONGEST_ORDINARY_CASE, rulesFor } from '../../../../src/features/judge/cases/cases.js';
import { FIVE, play } from '../../../play.js';

const ruleOf = (name, table = FIVE) => rulesFor(table).find((rule) => rule.name.includes(name));
const casesOf = (name, table = FIVE) => ruleOf(name, table).cases;
const scriptsOf = ({ cases, sample = [], casesExpectingNoReport = [] }) => [
  ...cases,
  ...sample,
  ...casesExpectingNoReport,
];
const distinct = (items) => [...new Set(items)];
const isLaterPlaceAndMove = ([, second, third]) => second.startsWith('PLACE') && third === 'MOVE';
const kindsIn = (script) => play(script.join('\n')).kinds;

test.each([FIVE, { width: 1, height: 1 }, { width: 1e6, height: 3 }])(
  'on %j, scripts are written as the exercise writes them, and end in REPORT',
  (table) => {
    const scripts = rulesFor(table).flatMap(scriptsOf);
    const command = /^(PLACE -?\d+,-?\d+,(NORTH|EAST|SOUTH|WEST)|MOVE|LEFT|RIGHT|REPORT)$/;
    expect(scripts.flat().filter((line) => !command.test(line))).toEqual([]);
    expect(distinct(scripts.map((script) => script.at(-1)))).toEqual(['REPORT']);
  },
);

test('no case before the many turns is too long to be shortened', () => {
  const scripts = rulesFor(FIVE).slice(0, -2).flatMap(scriptsOf);
  expect(Math.max(...scripts.map(({ length }) => length))).toBe(LONGEST_ORDINARY_CASE);
});

test('the examples are those of the exercise', () => {
  const answers = casesOf('examples').flatMap((script) => play(script.join('\n')).output);
  expect(answers).toEqual(['0,1,NORTH', '0,0,WEST', '3,3,NORTH']);
});

test('every square and direction is tried, with the edge apart', () => {
  const count = (name) => distinct(casesOf(name).map(String)).length;
  expect(['every square', 'LEFT', 'one square', 'carries on'].map(count)).toEqual([
    100, 200, 80, 60,
  ]);
  expect(casesOf('one square').flatMap(kindsIn)).not.toContain('bump');
  expect(distinct(casesOf('carries on').map((script) => kindsIn(script)[1]))).toEqual(['bump']);
});

test('before PLACE, each command follows each other one, and a PLACE follows each', () => {
  const pairs = casesOf('before PLACE').flatMap((script) => {
    const words = script.slice(0, -1).map((line) => line.split(' ')[0]);
    return words.slice(1).map((word, i) => `${words[i]} ${word}`);
  });
  const commands = ['MOVE', 'LEFT', 'RIGHT', 'REPORT'];
  const wanted = commands.flatMap((first) => commands.map((second) => `${first} ${second}`));
  expect(pairs).toEqual(
    expect.arrayContaining([...wanted, 'MOVE PLACE', 'LEFT PLACE', 'RIGHT PLACE']),
  );
});

test('a long side is tried near its ends', () => {
  const xs = casesOf('every square', { width: 100, height: 1 }).map(
    ([line]) => /\d+/.exec(line)[0],
  );
  expect(distinct(xs).sort().join()).toBe('0,1,2,3,4,95,96,97,98,99');
});

test('PLACE is tried with an extra digit, and then just off each side', () => {
  const table = { width: 5, height: 7 };
  expect(
    casesOf('first PLACE', table)
      .slice(0, 6)
      .map(([line]) => line),
  ).toEqual(
    ['10,3,NORTH', '2,10,EAST', '-1,3,EAST', '2,-1,NORTH', '5,3,WEST', '2,7,SOUTH'].map(
      (position) => `PLACE ${position}`,
    ),
  );
  const later = casesOf('later PLACE').filter(isLaterPlaceAndMove);
  expect(distinct(later.map(([, line]) => /-?\d+/.exec(line)[0])).join()).toBe('10,2,7,-1,5,0,4');
  expect(distinct(later.map((script) => kindsIn(script)[1]))).toEqual(['mistake']);
});

test('the rule on PLACE follows --lenient', () => {
  expect(casesOf('first PLACE off the table is ignored')).toHaveLength(7);
  expect(casesOf('first PLACE off the table lands', { ...FIVE, lenient: true })).toHaveLength(6);
});

test.each([FIVE, { ...FIVE, lenient: true }])(
  'on %j, casesExpectingNoReport expect no report',
  (settings) => {
    const scripts = rulesFor(settings).flatMap(
      ({ casesExpectingNoReport = [] }) => casesExpectingNoReport,
    );
    expect(
      distinct(scripts.map((script) => play(script.join('\n'), settings).output.length)),
    ).toEqual([0]);
  },
);

test('the walk is long, varied and always the same', () => {
  const [walk] = casesOf('walk');
  expect(walk).toHaveLength(1002);
  expect(walk.filter((line) => line.startsWith('PLACE'))).toHaveLength(11);
  expect(distinct(play(walk.join('\n')).output).length).toBeGreaterThan(60);
  expect(casesOf('walk')).toEqual([walk]);
});

test.each([FIVE, { ...FIVE, lenient: true }])('on %j, every case uses its rule', (settings) => {
  for (const rule of rulesFor(settings).slice(1)) {
    for (const script of scriptsOf(rule)) {
      expect(play(script.join('\n'), settings).steps).toSatisfy(rule.isUsedBy);
    }
  }
});

test.each([
  { name: 'every square', line: 0, sides: [0, 4] },
  { name: 'one square', line: 0, sides: [0, 4] },
  { name: 'LEFT', line: 0, sides: [0, 4] },
  { name: 'carries on', line: 0, sides: [0, 4] },
  { name: 'later PLACE', line: 1, sides: [-1, 5] },
])('the sample for "$name" meets every side and direction', ({ name, line, sides }) => {
  const lines = ruleOf(name).sample.map((script) => script[line]);
  const places = lines
    .filter((each) => each.startsWith('PLACE'))
    .map((each) => each.slice(6).split(','));
  expect(places.map(([x]) => Number(x))).toEqual(expect.arrayContaining(sides));
  expect(places.map(([, y]) => Number(y))).toEqual(expect.arrayContaining(sides));
  expect(distinct(places.map(([, , facing]) => facing))).toHaveLength(4);
});

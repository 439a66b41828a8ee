// The first script ends at 0,0,WEST. What goes wrong there must not be taken for normal output.
import { describe, expect, test } from 'vitest';
import { runSolution } from '../solution.js';
import { failures, judge, judgeTraits } from '../solutions.js';

const END_OF_INPUT = { stderr: 'EOFError\n', ending: 1 };

/** The first FAIL of a correct program whose runs are changed by `change`. */
async function firstFailure(change, usually = {}) {
  async function launch(script) {
    const run = { ...runSolution('plain', script), ...usually };
    const changed = { ...run, ...change(run.stdout) };
    return { ...changed, stdout: `Welcome\n${changed.stdout}` };
  }
  return failures((await judge('robot', { launch })).stdout)[0];
}

/** Ends a run where `place` matches its output. */
function endingAt(place, end) {
  return (stdout) => {
    const at = stdout.search(place);
    return at < 0 ? {} : { stdout: stdout.slice(0, at), ...end };
  };
}

describe.each([
  { ending: 'ends well', usually: {} },
  { ending: 'crashes at the end of its input', usually: END_OF_INPUT },
])('a program with a banner, that usually $ending', ({ usually }) => {
  test.each([
    { where: 'at Y = 0', place: /^\d,0,/m },
    { where: 'facing WEST', place: /^.*WEST/m },
    { where: 'after a report at Y = 0', place: /(?<=,0,\w+\n)/ },
  ])('has its crash $where quoted', async ({ place }) => {
    const crash = endingAt(place, { stderr: 'IndexError\n', ending: 1 });
    const { notes } = await firstFailure(crash, usually);
    expect(notes).toBe('  it died with status 1\n  | IndexError\n');
  });

  test.each([
    { line: '0 is out of bounds', got: 'nothing' },
    { line: '0,0,None', got: 'no position' },
  ])('has $line quoted', async ({ line, got }) => {
    const change = (stdout) => ({ stdout: stdout.replaceAll('0,0,WEST', line) });
    expect(await firstFailure(change, usually)).toMatchObject({ got, notes: `  | ${line}\n` });
  });

  test('has only its complaint quoted if no report is ever right', async () => {
    const change = (stdout) => ({ stdout: stdout.replace(/.+/g, 'Bad square\n4,3,EAST') });
    expect((await firstFailure(change, usually)).notes).toBe('  | Bad square\n');
  });
});

test('a hang at 0,0,WEST is not put down to never exiting', async () => {
  const { notes } = await firstFailure(endingAt(/0,0,WEST/, { ending: 'timed out' }));
  expect(notes).toMatch(/^ {2}it was stopped after/);
});

test('what is said at any second PLACE is left out', async () => {
  async function launch(script) {
    const run = runSolution('bad-place-turns', script);
    const laterPlaces = script.filter((line) => line.startsWith('PLACE')).slice(1);
    return { ...run, stderr: 'Picking the robot up\n'.repeat(laterPlaces.length) };
  }
  expect(failures((await judge('robot', { launch })).stdout)).toMatchObject([{ notes: '' }]);
});

test('a program that reports only once still has its confirmations left out', async () => {
  const [{ notes }] = failures((await judgeTraits('reports-once,confirms')).stdout);
  expect(notes).toBe('  it stopped answering, and exited with status 0\n');
});

test.each([
  { banner: 'Welcome\n', goodbye: '', quotes: '' },
  { banner: 'Welcome\n> ', goodbye: '', quotes: '' },
  { banner: 'Type EXIT to say Bye\n', goodbye: 'Bye\n', quotes: '  | Bye\n' },
])(
  'of $banner and $goodbye, only a goodbye is quoted for a program that ends at REPORT',
  async ({ banner, goodbye, quotes }) => {
    async function launch(script) {
      const run = runSolution('plain', script.slice(0, script.indexOf('REPORT') + 1));
      return { ...run, stdout: banner + run.stdout + goodbye };
    }
    const { stdout } = await judge('robot', { launch });
    const { notes } = failures(stdout).find(({ rule }) => rule.includes('before PLACE'));
    expect(notes).toBe(`  it stopped answering, and exited with status 0\n${quotes}`);
  },
);

describe('half a line, left when the judge stopped a program,', () => {
  const CUT = 'Unrecognized command\nUnrecognized com';

  /** A program with these traits that goes on to print `rest`, and then ends in this way. */
  function judgeEndingIn(traits, rest, ending = 'too much output') {
    async function launch(script) {
      const { stdout } = runSolution(traits, script);
      const text = rest(script);
      return { stdout: stdout + text, stderr: text, ending, ms: 0 };
    }
    return judge('robot', { launch });
  }

  test('is not quoted under a FAIL', async () => {
    const rest = (script) => (script.includes('MOVE') ? CUT : '');
    const notesAfter = async (ending) =>
      failures((await judgeEndingIn('swaps-xy', rest, ending)).stdout)[0].notes;
    expect(await notesAfter('too much output')).toBe('  | Unrecognized command\n'.repeat(2));
    expect(await notesAfter(0)).toContain('| Unrecognized com\n');
  });

  test('is not quoted for a program that cannot be judged, unless it is the only line', async () => {
    expect((await judgeEndingIn('initials', () => CUT)).stderr).not.toContain('com\n');
    expect((await judgeEndingIn('initials', () => 'Name?')).stderr).toContain('| Name?\n');
  });

  test('is not taken for an empty report', async () => {
    const rest = (script) => (script[0] === 'REPORT' ? '2,2,' : '');
    expect((await judgeEndingIn('plain', rest)).stdout).not.toContain('note');
  });
});

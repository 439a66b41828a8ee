// A recipe is offered only if the program obeys the commands. No process is started here.
import { expect, test, vi } from 'vitest';
import { runFirstScript } from '../../../../src/features/judge/reports/first-run.js';
import { findWorkingRecipe } from '../../../../src/features/judge/diagnosis/find-recipe.js';
import { SHELL } from '../../../../src/features/judge/process/launch.js';
import { FIVE } from '../../../play.js';
import { runSolution } from '../solution.js';

/** `answer` is the program under one recipe, which every system tries. Otherwise it is silent. */
async function offeredTo(answer) {
  const silent = async () => runSolution('plain', []);
  const launch = vi.fn(async (script) => answer(script));
  const launchFor = (command) => (command === './robot {}' ? launch : silent);
  const first = await runFirstScript(silent, FIVE, {});
  const recipe = await findWorkingRecipe(
    { command: './robot', settings: FIVE, shell: SHELL },
    first,
    launchFor,
  );
  return { when: recipe?.when, starts: launch.mock.calls.length };
}

/** Asks for a width, a height, X, Y and a direction, each until it gets one, and then takes commands. */
function asksFirst(script, traits) {
  const lines = script.join(' ').split(/[ ,]/);
  const [, , x, y, facing] = [/\d/, /\d/, /\d/, /\d/, /NORTH|WEST/].map((valid) => {
    while (lines.length > 0 && !valid.test(lines[0])) lines.shift();
    return lines.shift();
  });
  return runSolution(traits, facing ? [`PLACE ${x},${y},${facing}`, ...lines] : []);
}

test.each(['plain', 'chatty', 'banner'])(
  "values that answer a program's first questions earn no recipe: %s",
  async (traits) => {
    expect((await offeredTo((script) => asksFirst(script, traits))).when).toBeUndefined();
  },
);

test.each(
  ['reports-once', 'places-once', 'prints-last-report-only'].flatMap((bug) =>
    ['plain', 'chatty', 'banner', 'status', 'twice'].map((otherOutput) => `${bug},${otherOutput}`),
  ),
)('a program with one right report keeps its recipe: %s', async (traits) => {
  expect((await offeredTo((script) => runSolution(traits, script))).when).toMatch(/given a path/);
});

test('a fixed output is not taken for reports because its control was slow', async () => {
  const fixed = runSolution('plain', ['PLACE 0,0,WEST', 'REPORT']);
  const slow = { ...fixed, stdout: '', ending: 'timed out' };
  const { when } = await offeredTo((script) => (script.includes('REPORT') ? fixed : slow));
  expect(when).toBeUndefined();
});

test('two right reports need no further start', async () => {
  expect(await offeredTo((script) => runSolution('plain', script))).toEqual({
    when: 'it is given a path',
    starts: 2,
  });
});

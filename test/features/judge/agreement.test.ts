// --check and the judge give an answer one meaning.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from '../../../src/features/judge/process/launch.js';
import { classicCommands, play } from '../../play.js';
import { folder, inFolder, robot } from '../../program.js';
import { judge } from './solutions.js';

/** toy-robot itself, as the judged program */
async function launch(script, options) {
  const stdout = play(textOf(script, options)).output.join('\n');
  return { stdout, stderr: '', ending: 0, ms: 0 };
}

async function statusesOf(text) {
  const cwd = folder({ a: text });
  const checked = await robot(['--check', 'a'], { cwd });
  const judged = await inFolder(cwd, () => judge('toy-robot', { launch, paths: ['a'] }));
  return [checked.status, judged.status];
}

/** Each turns the reports into the answers of a file, which may then be wrong. */
const anySlip = fc.constantFrom(
  ...Array(4).fill((reports) => reports),
  (reports) => reports.slice(1),
  (reports) => reports.slice(0, -1),
  (reports) => reports.toReversed(),
  (reports) => [...reports, reports.at(-1) ?? '0,0,EAST'],
  (reports) => ['nothing', ...reports],
);

const eachAs = (form) => (answers) => answers.map((answer) => form.replaceAll('@', answer));
const anyForm = fc.constantFrom(
  ...['Output: @', 'Expected: @.', '# Output: @', 'Output\n@', 'REPORT: @'].map(eachAs),
  ...['Output: @ (still @)', 'Output: @ (place 5,5,east is ignored)', 'Output: @, @'].map(eachAs),
  (answers) => [`Output: ${answers.join(', ')}`],
  (answers) => [`Output: ${answers.map((answer) => `(${answer})`).join(' ')}`],
);

test('on answers that are positions or nothing, --check agrees with judging toy-robot', async () => {
  const statuses = new Set();
  async function agrees(commands, slip, form) {
    const answers = slip(play(commands.join('\n')).output);
    const lines = [...commands, ...form(answers.length > 0 ? answers : ['nothing'])];
    const [checked, judged] = await statusesOf(lines.join('\n'));
    expect(judged).toBe(checked);
    statuses.add(checked);
  }
  await fc.assert(fc.asyncProperty(classicCommands, anySlip, anyForm, agrees));
  expect(statuses).toEqual(new Set([0, 1]));
});

test('an answer in other words passes only the judge', async () => {
  expect(await statusesOf('REPORT\nOutput: Not placed\n')).toEqual([1, 0]);
});

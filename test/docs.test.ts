import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { opened, projectCopy, shell } from './e2e/executable.js';
import { blocks } from './pages.js';
import { folder, ROOT } from './program.js';
import { terminal } from './screen.js';
import { LACKS } from './system.js';

const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];
const EXAMPLES = PAGES.flatMap((page) =>
  blocks(page, 'console').map((block, i) => [page, i + 1, block]),
);

/** An example without any of these runs in cmd too. */
const ONLY_IN_SH = /\b(printf|cat|tail) |\$\?|\/dev\/null/;

test('the docs have examples, and each one is found', () => {
  const text = PAGES.map((page) => readFileSync(join(ROOT, page), 'utf8')).join('');
  expect(EXAMPLES).not.toEqual([]);
  expect(EXAMPLES).toHaveLength(text.match(/```console/g).length);
});

test.for(EXAMPLES)('%s: example %i prints what it shows', ([, , block], { skip }) => {
  // `$ ` starts a command, and `> ` continues it.
  const commands = block.match(/^\$ .*\n(> .*\n)*/gm);
  skip(LACKS.sh && ONLY_IN_SH.test(commands.join('')));
  // Inside the project, the name `toy-robot` imports the library.
  const cwd = projectCopy('fixtures');

  const transcript = commands.map((command) => {
    const scratch = folder();
    const bothStreams = opened(scratch, 'output', 'w');
    const line = command.replace(/^[$>] /gm, '').trimEnd();
    shell(line, { cwd, stdio: ['pipe', bothStreams, bothStreams] });
    return command + readFileSync(join(scratch, 'output'), 'utf8');
  });
  expect(transcript.join('')).toBe(block);
});

test("the README's picture is what the prompt shows", async () => {
  const [picture] = blocks('README.md', 'screen');
  const term = terminal();
  await term.ready();
  await term.type(picture.match(/(?<=^> ).*\n/gm).join(''), picture.trimEnd());
});

test('the README opens with the commands of the file that it names', () => {
  const [shown] = blocks('README.md', 'text');
  const commands = shown.replace(/ +#.*/g, '');
  expect(readFileSync(join(ROOT, 'fixtures/example-c.txt'), 'utf8')).toContain(commands);
});

test('the commands that run a clone print what the README says', () => {
  const [first] = blocks('README.md', 'sh');
  // The packages are installed already, and a test has no network.
  expect(shell(first.replace('npm ci && ', '').trim()).stdout).toBe('3,3,NORTH\n');
});

test("the workflow runs the README's two commands", () => {
  const workflow = readFileSync(join(ROOT, '.github/workflows/test.yml'), 'utf8');
  const commands = blocks('README.md', 'sh');
  expect(commands).toHaveLength(2);
  for (const command of commands) expect(workflow).toContain(`- run: ${command}`);
});

test('npm start runs the source', () => {
  expect(shell('npm start --silent -- fixtures/example-c.txt').stdout).toBe('3,3,NORTH\n');
});

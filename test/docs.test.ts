import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { shell } from './e2e/executable.js';
import { folder, ROOT } from './program.js';
import { terminal } from './screen.js';

const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];

function blocks(page, language) {
  const fenced = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'gms');
  return [...readFileSync(join(ROOT, page), 'utf8').matchAll(fenced)].map((match) => match[1]);
}

test.each(PAGES.flatMap((page) => blocks(page, 'console').map((block, i) => [page, i + 1, block])))(
  '%s: example %i prints what it shows',
  (_page, _number, block) => {
    const cwd = folder();
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(ROOT, join(cwd, 'node_modules/toy-robot'));
    symlinkSync(join(ROOT, 'fixtures'), join(cwd, 'fixtures'));

    // `$ ` starts a command, and `> ` continues it.
    const commands = block.match(/^\$ .*\n(> .*\n)*/gm);
    const transcript = commands.map(
      (command) => command + shell(`exec 2>&1\n${command.replace(/^[$>] /gm, '')}`, { cwd }).stdout,
    );
    expect(transcript.join('')).toBe(block);
  },
);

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
  expect(shell(first.replace('npm ci --silent && ', '')).stdout).toBe('3,3,NORTH\n');
  expect(shell('npm start --silent -- fixtures/example-c.txt').stdout).toBe('3,3,NORTH\n');
});

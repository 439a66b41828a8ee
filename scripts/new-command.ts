// npm run new-command -- WORD: adds an extended command, and writes its test.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { COMMANDS } from '../src/features/extended/commands.js';
import { NAME } from '../src/features/extended/names.js';

const LIST = 'src/features/extended/commands.ts';
const HINT = 'src/features/extended/hint.ts';

function refuse(reason: string): never {
  console.error(`new-command: ${reason}`);
  process.exit(2);
}

const given = process.argv.slice(2).join(' ');
if (!/^[a-z]{2,32}$/i.test(given)) refuse('give one word of 2 to 32 letters, A to Z, such as JUMP');

const word = given.toUpperCase();
const testPath = `test/features/extended/${given.toLowerCase()}.test.ts`;
const list = readFileSync(LIST, 'utf8');

const isCommand = COMMANDS.some((command) => command.word === word);
const isReserved = !NAME.read(word);
const isDeclared = new RegExp(`(const |[{,] )${word}(,| [=}])`).test(list);
if (isCommand || isReserved || isDeclared || existsSync(testPath)) refuse(`${word} is taken`);

const definition = `
const ${word} = robotCommand({
  word: '${word}',
  help: 'Say here what ${word} does',
  // Take (board, robot), and return an outcome such as goTo(board, robot, position): see SPIN.
  effect: () => mistake('${word} has no effect yet'),
});
`;

const test = `
import { expect, test } from 'vitest';
import { playExtended } from '../../play.js';

test('${word} is obeyed', () => {
  const { mistakes } = playExtended('PLACE 2,2,NORTH; ${word}');
  expect(mistakes).toEqual([]);
});`;

// Prettier is slow to load, so a refusal does not wait for it.
const { format, resolveConfig } = await import('prettier');
const style = await resolveConfig(LIST);
for (const [path, text] of Object.entries({
  [LIST]: list
    .replace(/(?=\nexport const DEFINITIONS)/, definition)
    .replace(/(DEFINITIONS = \[[^\]]*?),?\s*\]/, `$1, ${word}]`),
  [HINT]: readFileSync(HINT, 'utf8').replace('ADDED_WORDS = [', `$&'${word}', `),
  [testPath]: test,
})) {
  writeFileSync(path, await format(text, { ...style, filepath: path }));
  console.log(`wrote ${path}`);
}

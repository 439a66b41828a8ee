// npm run new-command -- WORD: writes an extended command and its test, and adds it to the list.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { EXTENDED_COMMANDS } from '../src/language/extended/extended.js';
import { NAME } from '../src/language/extended/names.js';

const LIST = 'src/language/extended/extended.ts';

function refuse(reason: string): never {
  console.error(`new-command: ${reason}`);
  process.exit(2);
}

const given = process.argv.slice(2).join(' ');
if (!/^[a-z]{2,32}$/i.test(given)) refuse('give one word of 2 to 32 letters, A to Z, such as JUMP');

const word = given.toUpperCase();
const stem = given.toLowerCase();
const sourcePath = `src/language/extended/commands/${stem}.ts`;
const testPath = `test/language/extended/commands/${stem}.test.ts`;

const isCommand = EXTENDED_COMMANDS.some((command) => command.word === word);
const isReserved = !NAME.read(word, {});
if (isCommand || isReserved || [sourcePath, testPath].some(existsSync)) refuse(`${word} is taken`);

const source = `
import { mistake } from '../../language.js';
import { robotCommand } from '../rules.js';

export const ${word} = robotCommand({
  word: '${word}',
  help: 'Say here what ${word} does',
  // Take (board, robot), and return an outcome such as goTo(board, robot, pose): see spin.ts.
  effect: () => mistake(() => '${word} has no effect yet'),
});`;

const test = `
import { expect, test } from 'vitest';
import { playExtended } from '../../../play.js';

test('${word} is obeyed', () => {
  const { mistakes } = playExtended('PLACE 2,2,NORTH; ${word}');
  expect(mistakes).toEqual([]);
});`;

const list = readFileSync(LIST, 'utf8')
  .replace(
    /(?=\nexport const EXTENDED_COMMANDS)/,
    `import { ${word} } from './commands/${stem}.js';\n`,
  )
  .replace(/(?<=EXTENDED_COMMANDS[^;]*)\bHELP,/, `${word}, HELP,`);

const style = await resolveConfig(LIST);
for (const [path, text] of Object.entries({
  [sourcePath]: source,
  [testPath]: test,
  [LIST]: list,
})) {
  writeFileSync(path, await format(text, { ...style, filepath: path }));
  console.log(`wrote ${path}`);
}

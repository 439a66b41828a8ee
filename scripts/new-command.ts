// npm run new-command -- WORD: adds an extended command, and writes its test.
import { readFileSync, writeFileSync } from 'node:fs';
import { faultOf, HINT, LIST, testPathOf } from './command-word.js';

const given = process.argv.slice(2).join(' ');
const fault = faultOf(given);
if (fault) {
  console.error(`new-command: ${fault}`);
  process.exit(2);
}
const word = given.toUpperCase();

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
  [LIST]: readFileSync(LIST, 'utf8')
    .replace(/(?=\nexport const DEFINITIONS)/, definition)
    .replace(/(DEFINITIONS: Definition\[\] = \[[^\]]*?),?\s*\]/, `$1, ${word}]`),
  [HINT]: readFileSync(HINT, 'utf8').replace(/ADDED_COMMANDS = .*\(\[/, `$&['${word}', [NAME]], `),
  [testPathOf(word)]: test,
})) {
  writeFileSync(path, await format(text, { ...style, filepath: path }));
  console.log(`wrote ${path}`);
}
console.log(`Now write ${word}'s effect and help, and give it a row in docs/extended.md.`);

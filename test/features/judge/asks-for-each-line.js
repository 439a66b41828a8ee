// A correct solution that loses any line which arrives while it is not asking for one.
import { createInterface } from 'node:readline/promises';
import { simulate } from '../../../dist/index.js';

const prompt = createInterface({ input: process.stdin, output: process.stdout });
let place = '';
for (;;) {
  const { output, robots } = simulate(`${place}\n${await prompt.question('> ')}`);
  for (const line of output) console.log(line);
  for (const { x, y, facing } of robots) place = `PLACE ${x},${y},${facing}`;
}

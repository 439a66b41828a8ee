// The reference: readline counting lines. Listening for them is faster than `for await`.
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';

let count = 0;
createInterface({ input: createReadStream(process.argv[2]), crlfDelay: Infinity })
  .on('line', () => count++)
  .on('close', () => console.log(count));

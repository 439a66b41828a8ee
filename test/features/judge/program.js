// solution.js as a process: `node program.js TRAITS [PATH]`. With no path it reads standard input.
import { readFileSync } from 'node:fs';
import { runSolution } from './solution.js';

const [traits, path = 0] = process.argv.slice(2);
const script = readFileSync(path, 'utf8')
  .split(traits.includes('wants-crlf') ? '\r\n' : '\n')
  .slice(0, -1);
const { stdout, stderr, ending } = runSolution(traits, script);

process.stderr.write(stderr);
process.stdout.write(stdout);
if (ending === 'too much output') printForEver(`${stdout.split('\n').at(-2)}\n`.repeat(5000));
else if (ending === 'timed out') setTimeout(() => undefined, 600_000);
else process.exitCode = ending;

function printForEver(text) {
  process.stdout.write(text, () => printForEver(text));
}

// The reference for start-up.
import 'commander';
import { readFileSync } from 'node:fs';

process.stdout.write(readFileSync(process.argv[2]));

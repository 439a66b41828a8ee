import { processStreams } from './cli/streams.js';
import { main } from './main.js';

void main(process.argv.slice(2), processStreams()).then((status) => (process.exitCode = status));

// Measures the built program, and fails if a figure is over its ceiling: a sign of a slow-down.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { medianSeconds, peakMiB, SCRATCH, type Job } from './measure.js';
import * as workloads from './workloads.js';
import { printing, type Workload } from './workloads.js';

const LINES = 10_000_000;
const ROUNDS = 7;
const START_UP_ROUNDS = 61;
const MAX_MIB = 110;
/** From version 24, Node lets more garbage build up before it collects any. */
const EXTRA_MIB = parseInt(process.versions.node) >= 24 ? 130 : 0;

const here = (path: string) => join(import.meta.dirname, path);
const BIN = here('../../bin/toy-robot.js');

function job({ path, isRight }: Workload, side: number, ...flags: string[]): Job {
  return { args: [BIN, `--width=${side}`, `--height=${side}`, ...flags, path], isRight };
}

function report(what: string, figure: number, ceiling: number, unit: string, detail = ''): void {
  const isUnder = figure <= ceiling;
  if (!isUnder) process.exitCode = 1;
  const shown = `${figure.toFixed(unit === 'MiB' ? 0 : 2)} ${unit}`.padStart(8);
  console.log(
    `${isUnder ? 'ok  ' : 'OVER'} ${what.padEnd(42)}${shown}  (ceiling ${ceiling}) ${detail}`,
  );
}

type Comparison = [what: string, job: Job, reference: Job, ceiling: number];

async function compareTimes(rounds: number, comparisons: Comparison[]): Promise<void> {
  const times = await medianSeconds(
    rounds,
    comparisons.flatMap(([, job, reference]) => [reference, job]),
  );
  for (const [what, job, reference, ceiling] of comparisons) {
    const [ours = NaN, theirs = NaN] = [times.get(job), times.get(reference)];
    report(
      what,
      ours / theirs,
      ceiling,
      '×',
      `${ours.toFixed(3)} s against ${theirs.toFixed(3)} s`,
    );
  }
}

async function checkMemory(what: string, job: Job, ceiling = MAX_MIB): Promise<void> {
  report(what, await peakMiB(job), ceiling + EXTRA_MIB, 'MiB');
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model ?? 'unknown CPU'}`);

const six = workloads.sixLines();
const stub = { args: [here('stub.js'), six.path], isRight: printing(workloads.SIX_LINES) };
const oneFile = job(six, 5);
const manyFiles = {
  args: [BIN, ...new Array<string>(1000).fill(six.path)],
  isRight: printing(new Array<string>(1000).fill('3,3,NORTH')),
};
await compareTimes(START_UP_ROUNDS, [
  ['six lines, against the stub', oneFile, stub, 1.25],
  ['1,000 such files, against one', manyFiles, oneFile, 8],
]);

const walk = workloads.classicWalk(5, LINES);
const baseline = { args: [here('baseline.js'), walk.path], isRight: printing([String(LINES)]) };
const small = job(walk, 5);
const large = job(workloads.classicWalk(1e6, LINES), 1e6);
const crowd = job(workloads.crowd(1000, 100_000, 1000, 1e6), 1000, '-e');
const tenth = job(workloads.crowd(1000, 10_000, 100, 1e5), 1000, '-e');
const maze = job(workloads.maze(1000), 1000, '-e');
const nearby = job(workloads.nearbyTarget(), 1e6, '-e');
const corners = job(workloads.cornerToCorner(), 1e6, '-e');
const walledIn = job(workloads.walledIn(100, '# no path to 999999,999999\n'), 1e6, '-e');
const refused = job(workloads.walledIn(5000, ''), 1e6, '-e', '--quiet');

await compareTimes(ROUNDS, [
  ['10 million lines', small, baseline, 2],
  ['the same on the largest table', large, baseline, 3.3],
  ['1,000 robots, 1 million commands', crowd, baseline, 4.2],
  ['the same, against a tenth of the job', crowd, tenth, 12],
  ['ATTACK across 200,000 obstacles', maze, baseline, 1.5],
  ['ATTACK nearby on the largest table', nearby, baseline, 0.2],
  ['ATTACK corner to corner, largest table', corners, baseline, 5],
  ['ATTACK far and walled in: answered', walledIn, baseline, 5],
  ['ATTACK far, widely walled in: refused', refused, baseline, 5],
]);

await checkMemory('10 million lines', small);
await checkMemory('the same on the largest table', large);
await checkMemory('100 million lines, piped', {
  args: [BIN],
  input: new Array<Buffer>(10).fill(readFileSync(walk.path)),
  isRight: printing(new Array<string>(10).fill(walk.reports.join('\n'))),
});
await checkMemory('10 million lines, read slowly', { ...small, readerPause: 50 });
await checkMemory('10 million lines, logged', {
  ...small,
  args: [...small.args, '--log', join(SCRATCH, 'log')],
});
await checkMemory('one line of 500 MB', {
  args: [BIN, '--quiet'],
  input: [
    ...new Array<Buffer>(500).fill(Buffer.alloc(1e6, 'x')),
    Buffer.from('\n'),
    readFileSync(six.path),
  ],
  isRight: six.isRight,
});
await checkMemory(
  '--check, 8 million lines unexpected',
  { ...job(workloads.unexpectedReports(8e6), 5, '--check'), status: 1 },
  300,
);
await checkMemory('1,000 robots, 1 million commands', crowd, 400);
await checkMemory('ATTACK corner to corner, largest table', corners, 1024);
await checkMemory('ATTACK far and walled in: answered', walledIn, 1024);
await checkMemory('ATTACK far, widely walled in: refused', refused, 1024);

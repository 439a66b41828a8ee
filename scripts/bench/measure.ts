// Runs whole processes, and refuses to report on one whose output is wrong.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';

export const SCRATCH = mkdtempSync(join(tmpdir(), 'toy-robot-bench-'));
process.on('exit', () => {
  rmSync(SCRATCH, { recursive: true });
});

// It adds a fixed cost to every start of Node.
delete process.env.NODE_EXTRA_CA_CERTS;

export interface Job {
  readonly args: string[];
  readonly isRight: (output: string) => boolean;
  readonly status?: number;
  /** For `peakMiB` only: what to pipe in, and how long to rest after each chunk of output. */
  readonly input?: Buffer[];
  readonly readerPause?: number;
}

/** The median time of each job. They run in turn, so a busy spell falls on all of them alike. */
export async function medianSeconds(rounds: number, jobs: Job[]): Promise<Map<Job, number>> {
  const times = new Map(jobs.map((job) => [job, new Array<number>()]));
  for (let round = 0; round < rounds; round++) {
    for (const [job, samples] of times) samples.push(await seconds(job));
  }
  return new Map([...times].map(([job, samples]) => [job, median(samples)]));
}

async function seconds(job: Job): Promise<number> {
  const path = join(SCRATCH, 'output.txt');
  const fd = openSync(path, 'w');
  const started = performance.now();
  const child = spawn(process.execPath, job.args, { stdio: ['ignore', fd, 'inherit'] });
  await once(child, 'exit');
  const elapsed = (performance.now() - started) / 1000;
  closeSync(fd);
  verify(job, child.exitCode, readFileSync(path, 'utf8'));
  return elapsed;
}

export async function peakMiB(job: Job): Promise<number> {
  const args = ['--import', new URL('peak-memory.js', import.meta.url).href, ...job.args];
  const child = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit', 'pipe'] });
  const [output, peak] = await Promise.all([
    readAll(child.stdout as Readable, job.readerPause),
    text(child.stdio[3] as Readable),
    pipeline(job.input ?? [], child.stdin as Writable),
    once(child, 'exit'),
  ]);
  verify(job, child.exitCode, output);
  return Number(peak) / 1024;
}

async function readAll(stream: Readable, pause?: number): Promise<string> {
  let output = '';
  for await (const chunk of stream.setEncoding('utf8')) {
    output += chunk as string;
    if (pause) await sleep(pause);
  }
  return output;
}

function verify(job: Job, status: number | null, output: string): void {
  assert(
    status === (job.status ?? 0) && job.isRight(output),
    `wrong result from node ${job.args.join(' ')}`,
  );
}

function median(samples: number[]): number {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1] ?? NaN;
}

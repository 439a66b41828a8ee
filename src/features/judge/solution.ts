// Someone's program. Its manners are learnt from a first, easy script, and then it is tried on others.
// Noise is any position that it prints even when a script's REPORTs are left out.
import type { Table } from '../../core/table.js';
import { launch, type Run } from './launch.js';
import { compare, haveCome, sightings, without, type Sighting } from './reports.js';
import type { Script } from './rules.js';

/** The first run may have to compile. */
const FIRST_RUN = { timeout: 60_000, pause: 1000 };
const LATER_RUN = { timeout: 10_000, pause: 100 };

/** A longer script that is cut off may show only that the program is slow. */
const SHORT_SCRIPT = 8;

export interface Trial {
  readonly verdict: 'right' | 'wrong' | 'unfinished';
  readonly script: Script;
  readonly expected: string[];
  readonly got: string[];
  /** Its standard error, if it died otherwise than it does at the end of every input. */
  readonly lastWords?: string;
}

export class Solution {
  first: Run = { stdout: '', stderr: '' };
  #usualNoise: Sighting[] = [];
  #reportWording?: string;
  #keepsWording = false;
  /** How many times it prints each report. */
  #copies = 1;

  constructor(
    private readonly command: string,
    private readonly signal: AbortSignal,
  ) {}

  /** Whether its reports can be found. */
  async meet({ width, height }: Table): Promise<boolean> {
    // With X and Y alike, even a program that swaps them gets this far.
    const middle = Math.min(width, height) >> 1;
    const answers = [`${middle},${middle},NORTH`, '0,0,WEST'];
    const script = answers.flatMap((position) => [`PLACE ${position}`, 'REPORT']);
    const isAnswer = ({ position }: Sighting) => answers.includes(position);

    const isEnough = (stdout: string) => sightings(stdout).some(isAnswer);
    this.first = await launch(this.command, script, {
      ...FIRST_RUN,
      isEnough,
      signal: this.signal,
    });
    const seen = sightings(this.first.stdout);
    if (seen.length === 0) return false;

    this.#usualNoise = await this.#noiseOf(script, seen.length - answers.length);
    const added = without(seen, this.#usualNoise);
    const distinct = added.filter(({ wording }) => !this.#isNoisy(wording));
    // A position with nothing around it is a report even if it is wrong.
    const isBare = ({ wording }: Sighting) => /^(output:)?,$/i.test(wording);
    const report = distinct.find(isAnswer) ?? added.find(isAnswer) ?? distinct.find(isBare);
    this.#reportWording = report?.wording;

    const reports = this.#worded(added);
    const counts = answers.map(
      (answer) => reports.filter(({ position }) => position === answer).length,
    );
    this.#copies = Math.min(...counts) || 1;
    this.#keepsWording = !counts.includes(0);
    return report !== undefined;
  }

  async try(script: Script, expected: string[]): Promise<Trial> {
    const awaited = expected.flatMap((position) => new Array<string>(this.#copies).fill(position));
    const { stdout, stderr, ending } = await this.#run(script, (seen) =>
      this.#keepsWording && !this.#isNoisy(this.#reportWording)
        ? this.#worded(seen).length >= awaited.length
        : haveCome(awaited, seen),
    );
    const seen = sightings(stdout);
    // Most programs word every report alike, which sets reports apart. The others are read whole.
    const readings = (noise: Sighting[]) => [
      compare(this.#worded(seen), awaited, this.#worded(noise)),
      compare(seen, awaited, noise),
    ];

    let noise = this.#usualNoise;
    let results = readings(noise);
    // A second start is made only if noise could explain the difference.
    if (!results.includes('right') && seen.length > awaited.length) {
      noise = await this.#noiseOf(script, seen.length - awaited.length);
      results = readings(noise);
    }
    if (results.includes('right')) return { verdict: 'right', script, expected, got: expected };

    const isCutOff = ending === 'timed out' || (ending === 'stopped' && results.includes('short'));
    const reports = without(this.#keepsWording ? this.#worded(seen) : seen, noise);
    return {
      verdict: isCutOff && script.length > SHORT_SCRIPT ? 'unfinished' : 'wrong',
      script,
      expected,
      got: reports.map(({ position }) => position),
      lastWords: ending === 'died' && stderr !== this.first.stderr ? stderr : undefined,
    };
  }

  /** A program that does not exit by itself is waited for only until it has answered. */
  #run(script: Script, hasAnswered: (seen: Sighting[]) => boolean): Promise<Run> {
    const lingers = this.first.ending === 'stopped' || this.first.ending === 'timed out';
    const isEnough = (stdout: string) => lingers && hasAnswered(sightings(stdout));
    return launch(this.command, script, { ...LATER_RUN, isEnough, signal: this.signal });
  }

  async #noiseOf(script: Script, count: number): Promise<Sighting[]> {
    const muted = script.filter((line) => line !== 'REPORT');
    return sightings((await this.#run(muted, (seen) => seen.length >= count)).stdout);
  }

  #worded(seen: Sighting[]): Sighting[] {
    return seen.filter(({ wording }) => wording === this.#reportWording);
  }

  #isNoisy(wording?: string): boolean {
    return this.#usualNoise.some((each) => each.wording === wording);
  }
}

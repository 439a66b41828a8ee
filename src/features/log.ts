// The file behind --log. It is only ever added to.
import {
  appendFileSync,
  closeSync,
  existsSync,
  openSync,
  readSync,
  realpathSync,
  rmSync,
} from 'node:fs';
import { resolve } from 'node:path';
import { causeOf, IS_A_FOLDER, Stop, TROUBLE, Unreadable } from '../cli/errors.js';
import { isSameFile, statOf } from '../cli/files.js';
import { fileOf, nameOf, STDIN } from '../cli/input.js';
import type { CliOptions } from '../cli/options.js';
import { MAX_QUEUED, Output } from '../cli/output.js';
import { readLines } from '../cli/run.js';
import type { Streams } from '../cli/streams.js';
import type { LineParser, Statement } from '../core/parser.js';

/** How many statements at the start of a file are searched for a command. */
const OPENING_STATEMENTS = 10;

/** Saves the log before it shows anything, so the log holds every command that was answered. */
export class LoggedOutput extends Output {
  /** The descriptor that was opened here, and so must be closed here. */
  readonly #ownFd: number;
  /** The same, unless an output stream is redirected to the log's file: then that stream's. */
  readonly #fdToWrite: number;
  #unsaved: string;

  constructor(
    streams: Streams,
    private readonly path: string,
    { files, interactive, manual }: CliOptions,
  ) {
    super(streams);
    const inputs = interactive || manual || files.length === 0 ? [...files, STDIN] : files;
    this.#unsaved = attempt(path, () => (endsMidLine(path) ? '\n' : ''));
    this.#ownFd = attempt(path, () => open(path, inputs, streams));
    this.#fdToWrite = outputTo(this.#ownFd, streams) ?? this.#ownFd;
  }

  readonly log = (text: string): void => {
    this.#unsaved += text;
  };

  override get isFull(): boolean {
    return super.isFull || this.#unsaved.length > MAX_QUEUED;
  }

  override async flush(): Promise<void> {
    const text = this.#unsaved;
    this.#unsaved = '';
    attempt(this.path, () => {
      appendFileSync(this.#fdToWrite, text);
    });
    await super.flush();
  }

  close(): void {
    closeSync(this.#ownFd);
  }
}

/** Throws if the log is a command file, as the first file of `--log *.txt` is. */
export async function refuseCommandFile(path: string, parse: LineParser, streams: Streams) {
  if (!statOf(path)?.isFile() || !(await opensWithCommand(path, parse, streams))) return;
  throw new Stop(TROUBLE, `--log takes the log's path, but ${path} is a file of commands`);
}

async function opensWithCommand(path: string, parse: LineParser, streams: Streams) {
  let left = OPENING_STATEMENTS;
  try {
    // The path is resolved, because a log named `-` is not standard input.
    for await (const lines of readLines(resolve(path), streams)) {
      for (const line of lines) {
        const areCommands = isTrace(line) ? [false] : parse(line).map(isMeantAsCommand);
        if (areCommands.slice(0, left).includes(true)) return true;
        left -= areCommands.length;
        if (left <= 0) return false;
      }
    }
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
  }
  return false;
}

/** `move #2.txt:1: LEFT -> 0,0,WEST` would otherwise be read as a MOVE and a comment. */
const isTrace = (line: string) => /:\d+: /.test(line) && line.includes(' -> ');

/** A PLACE counts even if it is refused, as `PLACE A,B,NORTH` or one with a robot's name is. */
function isMeantAsCommand({ text, meaning }: Statement): boolean {
  return meaning.kind === 'command' || /^place(?![a-z])/i.test(text);
}

/**
 * Opens the log for appending, and returns its descriptor. Throws if it is a folder or an input.
 */
function open(path: string, inputs: string[], streams: Streams): number {
  // Windows would open a folder, and fail only when it is written to.
  if (statOf(path)?.isDirectory()) throw new Error(IS_A_FOLDER);
  const isNew = !existsSync(path);
  const fd = openSync(path, 'a');
  // A terminal can be both log and input, since what is written to it is not read back.
  if (statOf(fd)?.isCharacterDevice()) return fd;

  const input = inputs.find((each) => isSameFile(fd, fileOf(each, streams)));
  if (input === undefined) return fd;
  closeSync(fd);
  if (isNew) rmSync(realpathSync(path));
  throw new Error(`it is also the input ${nameOf(input)}`);
}

/**
 * Returns the descriptor of standard output or standard error, if one is redirected to the log's
 * file. The log must then be written through it, or the two would write over each other.
 */
function outputTo(log: number, { stdout, stderr }: Streams): number | undefined {
  return [stdout.fd, stderr.fd].find((fd) => statOf(log)?.isFile() && isSameFile(log, fd));
}

function endsMidLine(path: string): boolean {
  const stats = statOf(path);
  if (!stats?.isFile() || stats.size === 0n) return false;
  const last = Buffer.alloc(1);
  const reader = openSync(path, 'r');
  readSync(reader, last, 0, 1, stats.size - 1n);
  closeSync(reader);
  return last.toString() !== '\n';
}

/** Runs an action on the log, and turns any error into a Stop that names the log. */
function attempt<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new Stop(TROUBLE, `cannot write the log ${path}: ${causeOf(error)}`);
  }
}

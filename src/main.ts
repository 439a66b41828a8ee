// The program: it picks the features that the options ask for, and loads only those.
import { join } from 'node:path';
import { causeOf, Stop, TROUBLE } from './cli/errors.js';
import { nameOf, STDIN } from './cli/input.js';
import { parseOptions, type CliOptions } from './cli/options.js';
import { Output } from './cli/output.js';
import { runFile, type Session } from './cli/run.js';
import { canDraw } from './cli/screen.js';
import type { Streams } from './cli/streams.js';
import { looksLikeCommand, PIPE_HINT } from './cli/usage-hints.js';
import { watcherFor } from './cli/watchers.js';
import type { Syntax } from './core/commands.js';
import type { LoggedOutput } from './features/log.js';
import { interpret, lineParser } from './dialect.js';
import { classic, type World } from './world.js';

const loadExtended = () => import('./features/extended/extended.js');

/** Runs the program with these arguments, and returns its exit status. */
export async function main(args: string[], streams: Streams): Promise<number> {
  let output = new Output(streams);
  let logged: LoggedOutput | undefined;
  let showsStack = false;

  /** Prints the error that ended the run, and sets the exit status. */
  async function stop(error: unknown): Promise<void> {
    const { status, message } = error instanceof Stop ? error : new Stop(TROUBLE, causeOf(error));
    output.fail(status, message);
    if (showsStack && !(error instanceof Stop)) output.warn(`${String((error as Error).stack)}\n`);
    await output.flush().catch(stop);
  }

  async function runIn<State>(world: World<State>, options: CliOptions): Promise<void> {
    const parserFor = (commands: readonly Syntax[]) => lineParser(commands, options);
    if (options.log !== undefined) {
      const { LoggedOutput, refuseCommandFile } = await import('./features/log.js');
      logged = new LoggedOutput(streams, options.log, options);
      await refuseCommandFile(options.log, parserFor(world.commands), streams);
      output = logged;
    }
    const session = { options, streams, output, log: logged?.log, world, parserFor };
    await (options.judge ? startJudge(options.judge, session) : start(session));
  }

  try {
    const options = await parseOptions(args, output, async () => (await loadExtended()).COMMANDS);
    showsStack = options.debug ?? false;
    if (options.extended) await runIn((await loadExtended()).extended(options), options);
    else await runIn(classic(options), options);
  } catch (error) {
    await stop(error);
  }
  logged?.close();
  return output.status;
}

/** Runs the inputs, and adds a hint if an argument looks like a command and not a file. */
async function start<State>(session: Session<State>): Promise<void> {
  const { options, output, world } = session;
  await runInputs(session);
  if (options.files.some((path) => looksLikeCommand(path, world.commands))) {
    output.fail(TROUBLE, PIPE_HINT);
    await output.flush();
  }
}

async function runInputs<State>(session: Session<State>): Promise<void> {
  const { files, check, interactive, manual, replay } = session.options;
  const paths = files.length > 0 ? files : [STDIN];
  const isTyped = interactive ?? manual ?? (files.length === 0 && session.streams.stdin.isTTY);

  if (check) return (await import('./features/check/check.js')).check(session, paths);
  if (isTyped) return (await import('./features/terminal/prompt.js')).prompt(session);
  if (replay && canDraw(session.streams.stderr)) {
    return (await import('./features/terminal/replay.js')).replay(session, paths);
  }
  for (const path of paths) await runFile(session, path, watcherFor(session, nameOf(path)));
}

async function startJudge<State>(command: string, session: Session<State>): Promise<void> {
  const { options, output, streams, world, parserFor } = session;
  const { judge } = await import('./features/judge/judge.js');
  await judge({
    command,
    paths: options.files,
    streams,
    newParser: () => parserFor(world.commands),
    settings: options,
    strict: options.strict,
    interpret,
    output,
    explainsWaits: streams.stderr.isTTY,
    // This file is one folder below the package's top, both in src and in dist.
    recipesPage: join(import.meta.dirname, '../docs/judge.md'),
  });
}

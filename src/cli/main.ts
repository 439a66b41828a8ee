import { isatty } from 'node:tty';
import { causeOf, raiseStatus, Stop, TROUBLE } from './errors.js';
import { nameOf, STDIN } from './input.js';
import { languageFor } from './languages.js';
import { parseOptions } from './options.js';
import { complain, flush, write } from './output.js';
import { runFile, watcherFor } from './session.js';
import { printToStdout } from './watchers.js';

let showStack = false;

async function main(): Promise<void> {
  const options = parseOptions();
  showStack = options.debug ?? false;
  const paths = options.files.length > 0 ? options.files : [STDIN];
  const language = await languageFor(options);
  const log =
    options.log === undefined
      ? undefined
      : (await import('./log.js')).openLog(options.log, options.manual ? [...paths, STDIN] : paths);
  const session = { options, language, log };

  if (options.check) return (await import('./check.js')).check(paths, session);
  if (options.manual || (options.files.length === 0 && isatty(0))) {
    return (await import('./terminal/prompt.js')).prompt(session);
  }
  const replay = options.replay ? (await import('./terminal/replay.js')).replay : undefined;
  for (const path of paths) {
    const watcher = watcherFor(session, nameOf(path), printToStdout);
    await runFile(path, language, replay?.(watcher, language, options.delay) ?? watcher);
  }
}

async function fail(error: unknown): Promise<void> {
  const { status, message } = error instanceof Stop ? error : new Stop(TROUBLE, causeOf(error));
  raiseStatus(status);
  if (message) complain(message);
  if (showStack && !(error instanceof Stop)) write('stderr', `${String((error as Error).stack)}\n`);
  await flush().catch(fail);
}

main().catch(fail);

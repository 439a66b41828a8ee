import { isatty } from 'node:tty';
import { causeOf, raiseStatus, Stop, TROUBLE } from './errors.js';
import { nameOf, STDIN } from './input.js';
import { languageFor } from './languages.js';
import { parseOptions } from './options.js';
import { complain, flush, toStderr } from './output.js';
import { runFile, watcherFor } from './session.js';

let showStack = false;

async function main(): Promise<void> {
  const options = parseOptions();
  showStack = options.debug ?? false;
  const { files, manual, log: logPath } = options;
  const paths = files.length > 0 ? files : [STDIN];
  const inputs = manual ? [...files, STDIN] : paths;
  const log =
    logPath === undefined ? undefined : (await import('./log.js')).openLog(logPath, inputs);
  const session = { options, language: await languageFor(options), log };

  if (options.check) return (await import('./check.js')).check(paths, session);
  const isTyped = manual ?? (files.length === 0 && isatty(0));
  if (isTyped) return (await import('./terminal/prompt.js')).prompt(session);
  if (options.replay) return (await import('./terminal/replay.js')).replay(paths, session);
  for (const path of paths)
    await runFile(path, session.language, watcherFor(session, nameOf(path)));
}

async function fail(error: unknown): Promise<void> {
  const { status, message } = error instanceof Stop ? error : new Stop(TROUBLE, causeOf(error));
  raiseStatus(status);
  if (message) complain(message);
  if (showStack && !(error instanceof Stop)) toStderr(`${String((error as Error).stack)}\n`);
  await flush().catch(fail);
}

main().catch(fail);

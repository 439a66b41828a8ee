import { isatty } from 'node:tty';
import { printable } from '../view/text.js';
import { causeOf, raiseStatus, Stop, TROUBLE, Unreadable } from './errors.js';
import { nameOf, STDIN } from './input.js';
import { languageFor } from './languages.js';
import { parseOptions } from './options.js';
import { flush, write } from './output.js';
import { readLines, run } from './run.js';
import { answers, warnings } from './watchers.js';

async function main(): Promise<void> {
  const options = parseOptions();
  const { files, quiet } = options;
  const language = await languageFor(options);
  if (files.length === 0 && isatty(0)) return (await import('./prompt.js')).prompt(language);

  for (const path of files.length > 0 ? files : [STDIN]) {
    const name = nameOf(path);
    try {
      await run(readLines(path, language), language, quiet ? [answers] : [answers, warnings(name)]);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      await fail(new Stop(TROUBLE, `cannot read ${name}: ${error.message}`));
    }
  }
}

async function fail(error: unknown): Promise<void> {
  const { status, message } = error instanceof Stop ? error : new Stop(TROUBLE, causeOf(error));
  raiseStatus(status);
  if (message) write('stderr', `toy-robot: ${printable(message)}\n`);
  await flush().catch(fail);
}

main().catch(fail);

// Picks the language. A classic run loads the extended one only for help and hints.
import { createRequire } from 'node:module';
import { classic } from '../language/classic.js';
import type { Command, Language } from '../language/language.js';
import type { Options } from './options.js';

type Extended = typeof import('../language/extended/extended.js');

export async function languageFor(options: Options): Promise<Language> {
  const table = { width: options.width, height: options.height };
  if (!options.extended) return { ...classic(table, options), extendedCommands };
  return (await import('../language/extended/extended.js')).extended(table, options);
}

let loaded: Extended | undefined;

/** Messages cannot wait for an `import()`. Node 21 to 22.11 cannot do this, and goes without. */
export function extendedCommands(): readonly Command[] {
  if (!process.features.require_module) return [];
  loaded ??= createRequire(import.meta.url)('../language/extended/extended.js') as Extended;
  return loaded.EXTENDED_COMMANDS;
}

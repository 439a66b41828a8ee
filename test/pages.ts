import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './program.js';

/** The code blocks of one language on a page of the docs. */
export function blocks(page, language) {
  const fenced = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'gms');
  return [...readFileSync(join(ROOT, page), 'utf8').matchAll(fenced)].map((match) => match[1]);
}

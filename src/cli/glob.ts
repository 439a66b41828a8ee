// Windows shells expand no patterns, so that is done here.
import { existsSync } from 'node:fs';
import { sep } from 'node:path';

/**
 * Returns the files that match `path`, in name order. If it exists or nothing matches, returns it.
 */
export async function expand(path: string): Promise<string[]> {
  if (!path.includes('*') || existsSync(path)) return [path];
  const { convertPathToPattern, glob } = await import('tinyglobby');
  const star = path.indexOf('*');
  const folder = path.slice(
    0,
    Math.max(path.lastIndexOf('/', star), path.lastIndexOf(sep, star)) + 1,
  );
  // Only `*` is special: brackets and the like are common in names.
  const pattern = path
    .slice(folder.length)
    .split(/\*+/)
    .map((part) => part && convertPathToPattern(part));
  const matches = await glob(pattern.join('*'), {
    cwd: folder || '.',
    expandDirectories: false,
    caseSensitiveMatch: process.platform !== 'win32',
  });
  return matches.length > 0 ? matches.sort().map((match) => folder + match) : [path];
}

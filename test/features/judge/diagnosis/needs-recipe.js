// Correct solutions that each need a recipe: `node needs-recipe.js KIND [ARGUMENT...]`.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { isatty } from 'node:tty';
import { pathToFileURL } from 'node:url';
import { runSolution } from '../solution.js';

const [kind, ...args] = process.argv.slice(2);
const read = (path = 0) => readFileSync(path, 'utf8').replaceAll('\r', '');
const answersTo = (text, traits = 'plain') => runSolution(traits, text.split('\n')).stdout;
const obey = (text, traits) => process.stdout.write(answersTo(text, traits));
const obeyLowerCase = (text) => obey(text.replace(/^[^a-z].*/gm, '').toUpperCase());
const obeyOnceTold = (last, text) => text.endsWith(`\n${last}\n`) && obey(text);
const obeyWords = () => obey(args.join('\n').replaceAll('PLACE\n', 'PLACE '));
const hasOption = () => args[0] !== '--' && args.some((arg) => arg.startsWith('-'));

/** By the words that start each one's row in docs/judge.md */
export const PROGRAMS = {
  'Reports on standard error': () => process.stderr.write(answersTo(read())),
  'Takes a path': () => args.length > 0 && obey(read(args[0])),
  'Asks for a path': () => obey(read(read().split('\n')[0])),
  'Wants lower case': () => obeyLowerCase(read()),
  'Wants spaces': () => obey(read().replace(/.*,.*/g, '')),
  'Wants a space after': () =>
    obey(
      read()
        .replace(/^PLACE (?!\S+, \S+, ).*/gm, '')
        .replaceAll(', ', ','),
    ),
  'Asks for X': () =>
    obey(
      read()
        .replace(/.* .*/g, '')
        .replace(/PLACE\n(.*)\n(.*)\n/g, 'PLACE $1,$2,'),
    ),
  'Reads all its commands': () =>
    obey(
      read()
        .split('\n')[0]
        .replace(/(?<!PLACE) /g, '\n'),
    ),
  'Starts only after a blank': () => obeyOnceTold('', read()),
  'Needs to be told': () => obeyOnceTold('EXIT', read()),
  'Needs a terminal': () => isatty(0) && obey(read()),
  'Loses lines': () => import('../asks-for-each-line.js'),
  'Reads a fixed file': () => {
    // `script` waits 2 s for a program that leaves its input unread.
    read();
    obey(read('commands.txt'));
  },
  'Reads such a file': () => existsSync('commands.txt') && obeyLowerCase(read('commands.txt')),
  'Writes its reports': () => appendFileSync('out.txt', answersTo(read())),
  'Reports in another order': () => obey(read(), 'direction-first'),
  'Reports on several lines': () =>
    process.stdout.write(answersTo(read()).replace(/(.+),(.+),/g, 'X: $1\nY: $2\nFacing: ')),
  'Starts with a menu': () => obey(/^1\n(.*)/s.exec(read())?.[1] ?? ''),
  'Has a menu': () => obey(read().replaceAll('MOVE', '').replace(/^4$/gm, 'MOVE')),
  'Needs another closing word': () => obeyOnceTold('END', read()),
  'Takes each word': obeyWords,
  'Takes words as arguments, but': () => (hasOption() ? process.exit(2) : obeyWords()),
  'Takes each whole command': () => obey(args.join('\n')),
};

if (import.meta.url === pathToFileURL(process.argv[1]).href) await PROGRAMS[kind]();

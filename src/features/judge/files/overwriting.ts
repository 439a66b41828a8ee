// Keeps a command such as `cp {} commands.txt && ./robot` from writing over a file that is judged.
import { basename } from 'node:path';
import { Stop, TROUBLE } from '../../../cli/errors.js';
import { isSameFile, statOf } from '../../../cli/files.js';
import { fileOf, nameOf } from '../../../cli/input.js';
import type { Streams } from '../../../cli/streams.js';

/** After `cd DIR`, or in `$HOME/a`, `~/a` and `%TEMP%\a`, only the shell knows a path's folder. */
const HIDES_FOLDER = /\b(cd|pushd)\b|[$~%]/i;

/** Throws if the command names one of the files. */
export function refuseToOverwrite(command: string, paths: readonly string[], streams: Streams) {
  // The program has a standard input of its own, which is never the user's file.
  const words = possiblePaths(command).filter((word) => word !== '/dev/stdin');
  const isNamed = (path: string) => {
    const file = fileOf(path, streams);
    if (!statOf(file)?.isFile()) return false;
    if (words.some((word) => isSameFile(word, file))) return true;
    return HIDES_FOLDER.test(command) && words.some((word) => basename(word) === basename(path));
  };
  const named = paths.find(isNamed);
  if (named === undefined) return;
  const risk = `the command names ${nameOf(named)}, so it could write over that file`;
  throw new Stop(TROUBLE, `${risk}; rename the file, and judge it under its new name`);
}

/** Returns each word of a command, and each piece between quotes, which may hold spaces. */
function possiblePaths(command: string): string[] {
  const words = command
    .split(/(?<!\\)\s|["'`<>|&;(),=]/)
    .map((word) => word.replaceAll('\\ ', ' '));
  return [...words, ...command.split(/["']/)];
}

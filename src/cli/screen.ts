// What a terminal can do.
import { styleText } from 'node:util';
import { statOf } from './files.js';
import type { Writer } from './streams.js';

/** Whether `stream` is a terminal that obeys escape codes. */
export function canDraw(stream: Writer): boolean {
  return stream.isTTY && process.env.TERM !== 'dumb';
}

/** Whether another program reads what is written. On Windows, `isFIFO()` is never true. */
export function isPiped({ fd }: Writer): boolean {
  const stats = statOf(fd);
  return stats !== undefined && !stats.isFile() && !stats.isCharacterDevice();
}

export function screenSize({ columns, rows }: Writer): { columns: number; rows: number } {
  // A terminal that does not know its size says 0.
  return { columns: columns || 80, rows: rows || 24 };
}

/** Colours the drawn squares in `text` if `stream` is a terminal that wants colour. */
export function coloured(text: string, stream: Writer): string {
  if (!canDraw(stream) || !stream.hasColors()) return text;
  // Mid tones, to suit both light and dark backgrounds.
  return text.replace(/(?<=\[)(?:([Λ>V<])|[█×])(?=\])/g, (symbol, robot) =>
    styleText(robot ? ['bold', 'magenta'] : 'green', symbol, { validateStream: false }),
  );
}

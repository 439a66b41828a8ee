import { styleText } from 'node:util';
import { canDraw } from './screen.js';

/** Colours the drawn squares in `text` if `stream` is a terminal that wants colour. */
export function coloured(text: string, stream: NodeJS.WriteStream): string {
  if (!canDraw(stream) || process.env.NO_COLOR) return text;
  // Mid tones, to suit both light and dark backgrounds.
  return text.replace(/(?<=\[)(?:([Λ>V<])|[█×])(?=\])/g, (symbol, robot) =>
    styleText(robot ? ['bold', 'magenta'] : 'green', symbol, { validateStream: false }),
  );
}

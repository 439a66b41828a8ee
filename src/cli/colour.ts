import { styleText } from 'node:util';

/** Colours the drawn squares in `text` if `stream` is a terminal that wants colour. */
export function coloured(text: string, stream: NodeJS.WriteStream): string {
  if (!stream.isTTY || process.env.NO_COLOR || process.env.TERM === 'dumb') return text;
  // Magenta and green are the two colours that read well on both light and dark backgrounds.
  return text.replace(/(?<=\[)(?:([Λ>V<])|[█×])(?=\])/g, (symbol, robot) =>
    styleText(robot ? ['bold', 'magenta'] : 'green', symbol, { validateStream: false }),
  );
}

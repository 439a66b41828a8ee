// What the terminal can do.

/** Whether `stream` is a terminal that obeys escape codes. */
export function canDraw(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && process.env.TERM !== 'dumb';
}

export function screenSize(): { columns: number; rows: number } {
  // A terminal that does not know its size says 0.
  return { columns: process.stderr.columns || 80, rows: process.stderr.rows || 24 };
}

// Speed only. Command files repeat a few lines over and over, so a recent one is not parsed again.
const MAX_LENGTH = 40;

export function memoized<Parsed>(
  parse: (line: string) => Parsed,
  maxLines: number,
): (line: string) => Parsed {
  let known = new Map<string, Parsed>();
  return (line) => {
    if (line.length > MAX_LENGTH) return parse(line);
    let parsed = known.get(line);
    if (parsed === undefined) {
      // A new map, because `clear()` makes a long run up to a third slower.
      if (known.size === maxLines) known = new Map();
      known.set(line, (parsed = parse(line)));
    }
    return parsed;
  };
}

// Speed only. Command files say the same few things over and over, so a recent line is not parsed again.
const MAX_LINES = 512;
const MAX_LENGTH = 40;

export function memoized<Parsed>(parse: (line: string) => Parsed): (line: string) => Parsed {
  const known = new Map<string, Parsed>();
  return (line) => {
    if (line.length > MAX_LENGTH) return parse(line);
    let parsed = known.get(line);
    if (parsed === undefined) {
      if (known.size === MAX_LINES) known.clear();
      known.set(line, (parsed = parse(line)));
    }
    return parsed;
  };
}

// Speed only. Command files say the same few things over and over, so a recent line is not parsed
// again. A Map would hash more slowly, and each key would keep alive the chunk it was cut from.
const SLOTS = 512;
const MAX_LENGTH = 40;

export function memoized<Parsed>(parse: (line: string) => Parsed): (line: string) => Parsed {
  const slots = new Array<{ line: string; parsed: Parsed } | undefined>(SLOTS);
  return (line) => {
    if (line.length > MAX_LENGTH) return parse(line);
    let slot = 0;
    for (let i = 0; i < line.length; i++) slot = (slot * 31 + line.charCodeAt(i)) % SLOTS;
    let known = slots[slot];
    if (known?.line !== line) known = slots[slot] = { line, parsed: parse(line) };
    return known.parsed;
  };
}

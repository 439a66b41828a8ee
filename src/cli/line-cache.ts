const SLOTS = 2 ** 16;
const MAX_CACHED_BYTES = 47;
const SLOT_BYTES = 1 + MAX_CACHED_BYTES;

/**
 * Command files say the same few things over and over. Looking a line up by its bytes saves
 * decoding it as well as parsing it. Each hash has one slot, which bounds the memory.
 */
export function cached<Line>(parse: (text: string) => Line) {
  const lastHashes = new Int32Array(SLOTS);
  const keys = Buffer.alloc(SLOTS * SLOT_BYTES); // in each slot, a line's length and then its bytes
  const lines = new Array<Line | undefined>(SLOTS);

  return (chunk: Buffer, start: number, end: number): Line => {
    if (end - start > MAX_CACHED_BYTES) return parse(chunk.toString('utf8', start, end));

    const hash = hashOf(chunk, start, end);
    const slot = hash & (SLOTS - 1);
    const known = lines[slot];
    if (known && matches(keys, slot * SLOT_BYTES, chunk, start, end)) return known;

    const line = parse(chunk.toString('utf8', start, end));
    // Only a line met twice is kept, so that one-off lines stay cheap to collect.
    if (lastHashes[slot] === hash) {
      keys[slot * SLOT_BYTES] = chunk.copy(keys, slot * SLOT_BYTES + 1, start, end);
      lines[slot] = line;
    }
    lastHashes[slot] = hash;
    return line;
  };
}

/** FNV-1a. */
function hashOf(chunk: Buffer, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ (chunk[i] ?? 0), 0x01000193);
  return hash;
}

/** For a few bytes, this loop is many times faster than a call to `Buffer.compare`. */
function matches(keys: Buffer, at: number, chunk: Buffer, start: number, end: number): boolean {
  if (keys[at] !== end - start) return false;
  for (let i = start; i < end; i++) if (keys[++at] !== chunk[i]) return false;
  return true;
}

const SLOTS = 2 ** 16;
const MAX_LINE_BYTES = 47;
const SLOT_BYTES = 1 + MAX_LINE_BYTES;
const MAX_TOTAL_BYTES = 2 ** 17;
const MISSES_BETWEEN_RESETS = 2 ** 20;

/**
 * Command files say the same few things over and over. Looking a line up by its bytes saves
 * decoding it as well as parsing it. Evicting lines one by one would fill the heap with garbage,
 * so the cache keeps what it has and starts afresh once in a long while.
 */
export function cached<Line>(parse: (text: string) => Line) {
  const lastHashes = new Int32Array(SLOTS);
  const keys = Buffer.alloc(SLOTS * SLOT_BYTES); // in each slot, a line's length and then its bytes
  const lines = new Array<Line | undefined>(SLOTS);
  let room = MAX_TOTAL_BYTES;
  let misses = 0;

  return (chunk: Buffer, start: number, end: number): Line => {
    if (end - start > MAX_LINE_BYTES) return parse(chunk.toString('utf8', start, end));

    const hash = hashOf(chunk, start, end);
    const slot = hash & (SLOTS - 1);
    const known = lines[slot];
    if (known && matches(keys, slot * SLOT_BYTES, chunk, start, end)) return known;

    if (++misses % MISSES_BETWEEN_RESETS === 0) {
      lines.fill(undefined);
      room = MAX_TOTAL_BYTES;
    }
    const line = parse(chunk.toString('utf8', start, end));
    // Room goes only to a line that has been met before.
    if (!known && room > 0 && lastHashes[slot] === hash) {
      keys[slot * SLOT_BYTES] = chunk.copy(keys, slot * SLOT_BYTES + 1, start, end);
      lines[slot] = line;
      room -= end - start;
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

const SLOTS = 2 ** 14;
const MAX_CACHED_BYTES = 48;

/**
 * Command files say the same few things over and over. Looking a line up by its bytes saves
 * decoding it as well as parsing it. Each hash has one slot, which bounds the memory.
 */
export function cached<Line>(parse: (text: string) => Line) {
  const lastHashes = new Int32Array(SLOTS);
  const entries = new Array<{ bytes: Uint8Array; line: Line } | undefined>(SLOTS);

  return (chunk: Buffer, start: number, end: number): Line => {
    if (end - start > MAX_CACHED_BYTES) return parse(chunk.toString('utf8', start, end));

    const hash = hashOf(chunk, start, end);
    const slot = hash & (SLOTS - 1);
    const entry = entries[slot];
    if (entry && matches(entry.bytes, chunk, start, end)) return entry.line;

    const line = parse(chunk.toString('utf8', start, end));
    // Only a line met twice is kept, so that one-off lines stay cheap to collect.
    if (lastHashes[slot] === hash) {
      entries[slot] = { bytes: new Uint8Array(chunk.subarray(start, end)), line };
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
function matches(bytes: Uint8Array, chunk: Buffer, start: number, end: number): boolean {
  if (bytes.length !== end - start) return false;
  for (let i = 0; i < bytes.length; i++) if (bytes[i] !== chunk[start + i]) return false;
  return true;
}

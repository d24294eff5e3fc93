/** How many values a hash can have. */
export const SLOTS = 4096;

/** One step of the hash that `Repeats` takes. */
export function hashed(hash: number, byte: number): number {
  return (hash * 31 + byte) & (SLOTS - 1);
}

/** Notices that a stretch of a file is the same as one not long before it. */
export class Repeats {
  /** By hash, for the stretch that was last new with it: its start and its end. */
  private readonly recent = new Int32Array(2 * SLOTS);
  /** To compare four bytes at a time. */
  private readonly view: DataView;

  constructor(private readonly bytes: Buffer) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Where the same bytes were seen before, or else `start`. */
  earlier(start: number, end: number, hash: number): number {
    const { bytes, recent, view } = this;
    const known = recent[2 * hash]!;
    if (recent[2 * hash + 1]! - known === end - start) {
      let at = start;
      while (at + 4 <= end && view.getInt32(at, true) === view.getInt32(known + at - start, true)) at += 4;
      while (at < end && bytes[at] === bytes[known + at - start]) at++;
      if (at === end) return known;
    }
    recent[2 * hash] = start;
    recent[2 * hash + 1] = end;
    return start;
  }
}

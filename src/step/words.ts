/** How many values a hash can have. */
export const SLOTS = 4096;

/** One step of the hash that `Words` takes. */
export function hashed(hash: number, byte: number): number {
  return (hash * 31 + byte) & (SLOTS - 1);
}

/** Numbers the names in a file, in upper case. A file repeats a few hundred, so each string is made only once. */
export class Words {
  readonly texts: string[] = [];
  private readonly codes = new Map<string, number>();
  /** By hash, for the word that was last seen with it: its start, its end and its code. */
  private readonly recent = new Int32Array(3 * SLOTS);

  /** To compare four bytes at a time. */
  private readonly view: DataView;

  constructor(private readonly bytes: Buffer) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  code(start: number, end: number): number {
    let hash = 0;
    for (let at = start; at < end; at++) hash = hashed(hash, this.bytes[at]!);
    return this.codeByHash(start, end, hash);
  }

  codeByHash(start: number, end: number, hash: number): number {
    const { bytes, recent, view } = this;
    const known = recent[3 * hash]!;
    if (recent[3 * hash + 1]! - known === end - start) {
      let at = start;
      while (at + 4 <= end && view.getInt32(at, true) === view.getInt32(known + at - start, true)) at += 4;
      while (at < end && bytes[at] === bytes[known + at - start]) at++;
      if (at === end) return recent[3 * hash + 2]!;
    }
    const code = this.codeOf(bytes.toString('latin1', start, end).toUpperCase());
    recent.set([start, end, code], 3 * hash);
    return code;
  }

  codeOf(word: string): number {
    let code = this.codes.get(word);
    if (code === undefined) this.codes.set(word, (code = this.texts.push(word) - 1));
    return code;
  }
}

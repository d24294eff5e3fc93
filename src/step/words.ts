const SLOTS = 4096;

/** The upper-case text of short runs of bytes. A file repeats a few hundred names, so each is made only once. */
export class Words {
  private readonly known = new Array<string | undefined>(SLOTS);

  constructor(private readonly bytes: Buffer) {}

  between(start: number, end: number): string {
    const { bytes, known } = this;
    let slot = 0;
    for (let at = start; at < end; at++) slot = (slot * 31 + bytes[at]!) & (SLOTS - 1);
    const word = known[slot];
    if (word?.length === end - start) {
      let same = 0;
      while (same < word.length && word.charCodeAt(same) === bytes[start + same]) same++;
      if (same === word.length) return word;
    }
    return (known[slot] = bytes.toString('latin1', start, end).toUpperCase());
  }
}

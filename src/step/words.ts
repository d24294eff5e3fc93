import { Repeats, SLOTS } from './repeats.js';

/** Numbers the names in a file, in upper case. A file repeats a few hundred, so each string is made only once. */
export class Words {
  readonly texts: string[] = [];
  private readonly codes = new Map<string, number>();
  private readonly repeats: Repeats;
  /** Of the word that was last new with each hash. */
  private readonly codesByHash = new Int32Array(SLOTS);

  constructor(private readonly bytes: Buffer) {
    this.repeats = new Repeats(bytes);
  }

  /** `hash` is that of the bytes, by `hashed`. */
  code(start: number, end: number, hash: number): number {
    if (this.repeats.earlier(start, end, hash) === start)
      this.codesByHash[hash] = this.codeOf(this.bytes.toString('latin1', start, end).toUpperCase());
    return this.codesByHash[hash]!;
  }

  /** -1 if the file does not have it. */
  find(word: string): number {
    return this.codes.get(word) ?? -1;
  }

  codeOf(word: string): number {
    let code = this.codes.get(word);
    if (code === undefined) this.codes.set(word, (code = this.texts.push(word) - 1));
    return code;
  }
}

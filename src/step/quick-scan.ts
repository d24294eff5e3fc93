import * as C from './characters.js';
import type { Cursor } from './cursor.js';
import type { InstanceIndex } from './instance-index.js';
import { Kind, type Tape } from './tape.js';
import { hashed, type Words } from './words.js';

const MAX_DEPTH = 8;
/** Whatever is longer is left to the careful scan, which knows the limits. */
const MAX_ID_DIGITS = 9;
const MAX_TOKEN_BYTES = 2 ** 16;

const [DIGIT, CAPITAL, PLAIN] = [1, 2, 4];
const CLASSES = Uint8Array.from({ length: 256 }, (_, code) => {
  const isPlain = code >= C.SPACE && code <= C.TILDE && code !== C.QUOTE && code !== C.BACKSLASH;
  return (
    (C.isDigit(code) ? DIGIT : 0) |
    (C.isLetter(code) && !C.isLowerCase(code) ? CAPITAL : 0) |
    (isPlain ? PLAIN : 0)
  );
});

/**
 * Scans instances that are written as nearly all are: on one line, in upper case, with no comment and no escape.
 * It knows no errors. At anything else it stops, and leaves that instance to the `Cursor`, which is several times slower.
 * Its methods take an offset and give the one after what they took, or -1.
 */
export class QuickScan {
  private readonly bytes: Buffer;
  private readonly words: Words;
  /** The instance number, or the code of the word, that was taken last. */
  private taken = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly tape: Tape,
    private readonly instances: InstanceIndex,
  ) {
    this.bytes = cursor.bytes;
    this.words = cursor.text.words;
  }

  /** Takes the instance at the cursor, or else leaves all as it was. */
  takeInstance(): boolean {
    const { cursor, tape, bytes, instances } = this;
    let at = this.instanceNumber(cursor.at);
    const id = this.taken;
    if (at < 0 || id === 0 || instances.find(id) >= 0 || bytes[(at = this.spaces(at))] !== C.EQUALS)
      return false;
    at = this.word(this.spaces(at + 1));
    if (at < 0 || bytes[at] !== C.OPEN) return false;
    const type = this.taken;
    const token = tape.length;
    at = this.list(at, 0);
    if (at < 0 || bytes[at] !== C.SEMICOLON) {
      tape.length = token;
      return false;
    }
    instances.add(id, type, cursor.at, cursor.line, token);
    cursor.at = at + 1;
    return true;
  }

  private list(at: number, depth: number): number {
    const { bytes, tape } = this;
    const list = tape.push(Kind.List);
    if (bytes[at + 1] === C.CLOSE) at++;
    else {
      do {
        at = this.value(this.spaces(at + 1), depth);
        if (at < 0) return -1;
      } while (bytes[at] === C.COMMA);
      if (bytes[at] !== C.CLOSE) return -1;
    }
    tape.close(list);
    return at + 1;
  }

  private value(start: number, depth: number): number {
    const { bytes, tape } = this;
    const code = bytes[start] ?? C.END;
    let at = start + 1;
    if (code === C.HASH) {
      at = this.instanceNumber(start);
      tape.push(Kind.Reference, this.taken);
    } else if (C.startsNumber(code)) {
      at = this.signedDigits(start);
      const isReal = at >= 0 && bytes[at] === C.DOT;
      if (isReal) at = this.run(at + 1, DIGIT);
      if (isReal && at >= 0 && bytes[at] === C.CAPITAL_E) at = this.signedDigits(at + 1);
      tape.push(isReal ? Kind.Real : Kind.Integer, start);
    } else if (code === C.DOLLAR || code === C.STAR) {
      tape.push(code === C.STAR ? Kind.Derived : Kind.Unset);
    } else if (code === C.QUOTE) {
      // After a doubled quote the list finds no comma.
      at = this.closedBy(this.run(at, PLAIN), C.QUOTE);
      tape.push(Kind.PlainText, start);
    } else if (code === C.DOT) {
      at = this.closedBy(this.word(at), C.DOT);
      tape.push(Kind.Enumeration, this.taken);
    } else if (depth === MAX_DEPTH) {
      return -1;
    } else if (code === C.OPEN) {
      at = this.list(start, depth + 1);
    } else {
      at = this.closedBy(this.word(start), C.OPEN);
      tape.push(Kind.Typed, this.taken);
      if (at >= 0) at = this.closedBy(this.value(at, depth + 1), C.CLOSE);
    }
    return at;
  }

  private instanceNumber(start: number): number {
    const { bytes } = this;
    const limit = Math.min(bytes.length, start + 1 + MAX_ID_DIGITS);
    let id = 0;
    let at = start + 1;
    for (; at < limit && C.isDigit(bytes[at]!); at++) id = id * 10 + (bytes[at]! - C.ZERO);
    this.taken = id;
    return at > start + 1 ? at : -1;
  }

  private word(start: number): number {
    const { bytes } = this;
    const limit = Math.min(bytes.length, start + MAX_TOKEN_BYTES);
    let hash = 0;
    let at = start;
    for (; at < limit && CLASSES[bytes[at]!]! & (CAPITAL | DIGIT); at++) hash = hashed(hash, bytes[at]!);
    if (at === start || at === limit || C.isDigit(bytes[start]!)) return -1;
    this.taken = this.words.codeByHash(start, at, hash);
    return at;
  }

  private signedDigits(at: number): number {
    const first = this.bytes[at] === C.MINUS || this.bytes[at] === C.PLUS ? at + 1 : at;
    const end = this.run(first, DIGIT);
    return end > first ? end : -1;
  }

  private run(at: number, wanted: number): number {
    const { bytes } = this;
    const limit = Math.min(bytes.length, at + MAX_TOKEN_BYTES);
    while (at < limit && CLASSES[bytes[at]!]! & wanted) at++;
    return at < limit ? at : -1;
  }

  private closedBy(at: number, code: number): number {
    return at >= 0 && this.bytes[at] === code ? at + 1 : -1;
  }

  private spaces(at: number): number {
    while (this.bytes[at] === C.SPACE) at++;
    return at;
  }
}

import * as C from './characters.js';
import type { Cursor } from './cursor.js';
import type { InstanceIndex } from './instance-index.js';
import { packedNumber } from './numbers.js';
import { hashed, Repeats } from './repeats.js';
import { Kind, type Tape } from './tape.js';
import type { Words } from './words.js';

const MAX_DEPTH = 8;
/** Whatever is longer is left to the careful scan, which knows the limits. */
const MAX_ID_DIGITS = 9;
const MAX_WORD_BYTES = 2 ** 16;
const MAX_LIST_BYTES = 2 ** 26;
/** Among the open brackets, that of a typed value. */
const TYPED = -1;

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
  private readonly texts: Repeats;
  /** The instance number, or the code of the word, that was taken last. */
  private taken = 0;
  /** The tokens of the lists that are open. */
  private readonly open = new Int32Array(MAX_DEPTH);

  constructor(
    private readonly cursor: Cursor,
    private readonly tape: Tape,
    private readonly instances: InstanceIndex,
  ) {
    this.bytes = cursor.bytes;
    this.words = cursor.text.words;
    this.texts = new Repeats(cursor.bytes);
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
    at = this.parameters(at);
    if (at < 0 || at - cursor.at > MAX_LIST_BYTES || bytes[at] !== C.SEMICOLON) {
      tape.length = token;
      return false;
    }
    instances.add(id, type, cursor.at, cursor.line, token);
    cursor.at = at + 1;
    return true;
  }

  private parameters(at: number): number {
    const { bytes, tape, open } = this;
    for (let depth = 0; ; at = this.spaces(at + 1)) {
      const code = bytes[at] ?? C.END;
      if (code === C.OPEN || CLASSES[code]! & CAPITAL) {
        if (depth === MAX_DEPTH) return -1;
        if (code === C.OPEN) open[depth++] = tape.push(Kind.List);
        else {
          at = this.word(at);
          if (at < 0 || bytes[at] !== C.OPEN) return -1;
          tape.push(Kind.Typed, this.taken);
          open[depth++] = TYPED;
        }
        if (code !== C.OPEN || bytes[at + 1] !== C.CLOSE) continue;
        at++;
      } else if ((at = this.simpleValue(at, code)) < 0) return -1;
      for (; bytes[at] === C.CLOSE; at++) {
        if (open[--depth] !== TYPED) tape.close(open[depth]!);
        if (depth === 0) return at + 1;
      }
      if (bytes[at] !== C.COMMA || open[depth - 1] === TYPED) return -1;
    }
  }

  private simpleValue(start: number, code: number): number {
    const { tape } = this;
    let at = start + 1;
    if (code === C.HASH) {
      at = this.instanceNumber(start);
      tape.push(Kind.Reference, this.taken);
    } else if (code === C.DOLLAR || code === C.STAR) {
      tape.push(code === C.STAR ? Kind.Derived : Kind.Unset);
    } else if (code === C.QUOTE) {
      at = this.plainText(start);
    } else if (code === C.DOT) {
      at = this.word(at);
      at = at >= 0 && this.bytes[at] === C.DOT ? at + 1 : -1;
      tape.push(Kind.Enumeration, this.taken);
    } else at = this.number(start, code);
    return at;
  }

  private number(start: number, first: number): number {
    const { bytes } = this;
    const whole = first === C.MINUS || first === C.PLUS ? start + 1 : start;
    let at = whole;
    // It overflows for a long number, which `packedNumber` tells by the count.
    let digits = 0;
    for (; C.isDigit(bytes[at]!); at++) digits = (digits * 10 + bytes[at]! - C.ZERO) | 0;
    if (at === whole) return -1;
    const point = at;
    const isReal = bytes[at] === C.DOT;
    if (isReal) for (at++; C.isDigit(bytes[at]!); at++) digits = (digits * 10 + bytes[at]! - C.ZERO) | 0;
    const decimals = isReal ? at - point - 1 : 0;
    let payload = packedNumber(first === C.MINUS, digits, point - whole + decimals, decimals) || start;
    if (isReal && bytes[at] === C.CAPITAL_E) {
      if (bytes[++at] === C.MINUS || bytes[at] === C.PLUS) at++;
      if (!C.isDigit(bytes[at]!)) return -1;
      while (C.isDigit(bytes[at]!)) at++;
      payload = start;
    }
    this.tape.push(isReal ? Kind.Real : Kind.Integer, payload);
    return at;
  }

  /** After a doubled quote the list finds no comma. */
  private plainText(start: number): number {
    const { bytes } = this;
    let hash = 0;
    let at = start + 1;
    for (; CLASSES[bytes[at]!]! & PLAIN; at++) hash = hashed(hash, bytes[at]!);
    if (bytes[at] !== C.QUOTE) return -1;
    this.tape.push(Kind.PlainText, this.texts.earlier(start, at + 1, hash));
    return at + 1;
  }

  private instanceNumber(start: number): number {
    const { bytes } = this;
    let id = 0;
    let at = start + 1;
    for (; C.isDigit(bytes[at]!); at++) id = (id * 10 + bytes[at]! - C.ZERO) | 0;
    this.taken = id;
    return at > start + 1 && at - start - 1 <= MAX_ID_DIGITS ? at : -1;
  }

  private word(start: number): number {
    const { bytes } = this;
    let hash = 0;
    let at = start;
    for (; CLASSES[bytes[at]!]! & (CAPITAL | DIGIT); at++) hash = hashed(hash, bytes[at]!);
    if (at === start || at - start > MAX_WORD_BYTES || C.isDigit(bytes[start]!)) return -1;
    this.taken = this.words.codeByHash(start, at, hash);
    return at;
  }

  private spaces(at: number): number {
    while (this.bytes[at] === C.SPACE) at++;
    return at;
  }
}

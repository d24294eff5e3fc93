import * as C from './characters.js';
import type { Cursor } from './cursor.js';
import type { InstanceIndex } from './instance-index.js';
import { numberAt, packedNumber } from './numbers.js';
import { hashed, Repeats, SLOTS } from './repeats.js';
import { Kind, type Tape } from './tape.js';
import type { Words } from './words.js';

const MAX_DEPTH = 8;
/** Whatever is longer is left to the careful scan, which knows the limits. */
const MAX_ID_DIGITS = 9;
const MAX_WORD_BYTES = 2 ** 16;
const MAX_LIST_BYTES = 2 ** 26;
/** Among the open brackets, that of a typed value. */
const TYPED = -1;

/** Set in each of four bytes that may be letters, and in no digit, bracket, comma or point. */
const LETTER_BITS = 0x40404040;
const MIXER = 0x9e3779b1 | 0;
const PLAIN_WORD = /^[A-Z_][A-Z\d_]*$/;

const [IN_WORD, PLAIN] = [1, 2];
const CLASSES = Uint8Array.from({ length: 256 }, (_, code) => {
  const isPlain = code >= C.SPACE && code <= C.TILDE && code !== C.QUOTE && code !== C.BACKSLASH;
  return (C.isDigit(code) || C.isLetter(code) ? IN_WORD : 0) | (isPlain ? PLAIN : 0);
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
  private readonly names: Repeats;
  /** Of the word that was last new with each hash. -1 if the careful scan must take it. */
  private readonly codesByHash = new Int32Array(SLOTS);
  private readonly view: DataView;
  /** The payload of the value that was taken last. */
  private taken = 0;
  private isReal = false;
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
    this.names = new Repeats(cursor.bytes);
    this.view = new DataView(cursor.bytes.buffer, cursor.bytes.byteOffset, cursor.bytes.length);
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
    // Skipping the line end here is quicker than in `Cursor`.
    const end = bytes[at + 1] === C.CARRIAGE_RETURN ? at + 2 : at + 1;
    const endsLine = bytes[end] === C.LINE_FEED;
    cursor.at = endsLine ? end + 1 : at + 1;
    if (endsLine) cursor.line++;
    return true;
  }

  private parameters(at: number): number {
    const { bytes, tape, open } = this;
    const { kinds, payloads } = tape;
    let token = tape.length;
    for (let depth = 0; ;) {
      let code = bytes[at] ?? C.END;
      while (code === C.SPACE) code = bytes[++at] ?? C.END;
      let kind: Kind;
      if (code === C.HASH) {
        kind = Kind.Reference;
        at = this.instanceNumber(at);
      } else if (code === C.OPEN) {
        if (depth === MAX_DEPTH) return -1;
        kinds[token] = Kind.List;
        open[depth++] = token++;
        if (bytes[++at] !== C.CLOSE) continue;
        kind = Kind.List;
      } else if (code === C.DOLLAR || code === C.STAR) {
        kind = code === C.STAR ? Kind.Derived : Kind.Unset;
        this.taken = 0;
        at++;
      } else if (code === C.QUOTE) {
        kind = Kind.PlainText;
        at = this.plainText(at);
      } else if (code === C.DOT) {
        kind = Kind.Enumeration;
        at = this.word(at + 1);
        if (at < 0 || bytes[at++] !== C.DOT) return -1;
      } else if (code >= C.CAPITAL_A) {
        at = this.word(at);
        if (at < 0 || bytes[at++] !== C.OPEN || depth === MAX_DEPTH) return -1;
        kinds[token] = Kind.Typed;
        payloads[token++] = this.taken;
        open[depth++] = TYPED;
        continue;
      } else {
        at = this.number(at, code);
        kind = this.isReal ? Kind.Real : Kind.Integer;
      }
      if (at < 0) return -1;
      if (kind !== Kind.List) {
        kinds[token] = kind;
        payloads[token++] = this.taken;
      }
      for (code = bytes[at++]!; code === C.CLOSE; code = bytes[at++]!) {
        const list = open[--depth]!;
        if (list !== TYPED) payloads[list] = token;
        if (depth > 0) continue;
        tape.length = token;
        return at;
      }
      if (code !== C.COMMA || open[depth - 1] === TYPED) return -1;
    }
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
    if (isReal && point - whole > 9) return -1;
    if (isReal && bytes[at] === C.CAPITAL_E) {
      if (bytes[++at] === C.MINUS || bytes[at] === C.PLUS) at++;
      if (!C.isDigit(bytes[at]!)) return -1;
      while (C.isDigit(bytes[at]!)) at++;
      if (Math.abs(numberAt(bytes, start)) >= 1e9) return -1;
      payload = start;
    }
    this.isReal = isReal;
    this.taken = payload;
    return at;
  }

  /** After a doubled quote the list finds no comma. */
  private plainText(start: number): number {
    const { bytes } = this;
    let hash = 0;
    let at = start + 1;
    for (; CLASSES[bytes[at]!]! & PLAIN; at++) hash = hashed(hash, bytes[at]!);
    if (bytes[at] !== C.QUOTE) return -1;
    this.taken = this.texts.earlier(start, at + 1, hash);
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

  /** It passes letters four at a time, and looks closely only at a word that is new. */
  private word(start: number): number {
    const { bytes, view, codesByHash } = this;
    let hash = 0;
    let at = start;
    for (const last = bytes.length - 4; at <= last; at += 4) {
      const four = view.getInt32(at, true);
      if ((four & LETTER_BITS) !== LETTER_BITS) break;
      hash = hashed(hash, Math.imul(four, MIXER) >>> 20);
    }
    for (; CLASSES[bytes[at]!]! & IN_WORD; at++) hash = hashed(hash, bytes[at]!);
    if (at === start || at - start > MAX_WORD_BYTES) return -1;
    if (this.names.earlier(start, at, hash) === start) {
      const word = bytes.toString('latin1', start, at);
      codesByHash[hash] = PLAIN_WORD.test(word) ? this.words.codeOf(word) : -1;
    }
    this.taken = codesByHash[hash]!;
    return this.taken < 0 ? -1 : at;
  }

  private spaces(at: number): number {
    while (this.bytes[at] === C.SPACE) at++;
    return at;
  }
}

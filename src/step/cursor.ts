import type { InputError } from '../input-error.js';
import * as C from './characters.js';
import { hasStrayBackslash, type Irregularity, type Occurrences } from './irregularities.js';
import { numberAt, packedNumber } from './numbers.js';
import { hashed, Repeats } from './repeats.js';
import { endsLine, type SourceText } from './source-text.js';

/** Well below the longest string that JavaScript can hold. */
const MAX_TOKEN_BYTES = 2 ** 27;

const [IN_WORD, LOWER_CASE, PLAIN] = [1, 2, 4];
const CLASSES = Uint8Array.from({ length: 256 }, (_, code) => {
  const isPlain = code >= C.SPACE && code <= C.TILDE && code !== C.QUOTE && code !== C.BACKSLASH;
  return (
    (C.isDigit(code) || C.isLetter(code) ? IN_WORD : 0) |
    (C.isLowerCase(code) ? LOWER_CASE : 0) |
    (isPlain ? PLAIN : 0)
  );
});

/** A position in ISO 10303-21 text that moves token by token, counts lines, and refuses malformed tokens. */
export class Cursor {
  /** Where the last string that ran over a line break began: the likely cause of a later error. */
  wrappedString = -1;
  /** Set for the one pass that notes them. */
  irregularities?: Map<Irregularity, Occurrences>;

  /** The offsets of the reals that may be a thousand million or more. */
  readonly largeReals: number[] = [];
  readonly bytes: Buffer;
  at = 0;
  line = 1;
  /** For the tape: of the number or the string that was skipped last. */
  payload = 0;
  private texts?: Repeats;

  constructor(readonly text: SourceText) {
    this.bytes = text.bytes;
  }

  /** Skips blanks and comments, and gives the next character without taking it. */
  peek(): number {
    const code = this.bytes[this.at] ?? C.END;
    return code > C.SPACE && code !== C.SLASH ? code : this.skipBlanks();
  }

  take(code: number): void {
    if (this.peek() !== code) throw this.unexpected(`"${String.fromCharCode(code)}"`);
    this.at++;
  }

  /** Takes `word`, in any letter case, if it comes next. */
  takeWord(word: string): boolean {
    this.peek();
    const end = this.at + word.length;
    const found = this.bytes.toString('latin1', this.at, Math.min(end, this.bytes.length));
    if (found.toUpperCase() !== word) return false;
    if (found !== word) this.note('lower case', this.at);
    this.at = end;
    return true;
  }

  /** Line breaks do not count. */
  skipWhile(fits: (code: number) => boolean): void {
    while (this.countLineBreak() || this.code() === C.CARRIAGE_RETURN || fits(this.code())) this.at++;
  }

  /** Gives its code among the file's words. */
  keyword(): number {
    const { bytes } = this;
    const isUserDefined = this.peek() === C.BANG;
    const start = this.at;
    if (isUserDefined) this.at++;
    if (!C.isLetter(this.code())) throw this.unexpected('a name');
    let { at } = this;
    let hash = 0;
    let classes = 0;
    for (; CLASSES[bytes[at]!]! & IN_WORD; at++) {
      hash = hashed(hash, bytes[at]!);
      classes |= CLASSES[bytes[at]!]!;
    }
    this.at = at;
    if (classes & LOWER_CASE) this.note('lower case', start + Number(isUserDefined));
    this.refuseIfLong(start);
    return this.text.words.code(start, at, hash);
  }

  textFrom(start: number): string {
    this.refuseIfLong(start);
    return this.bytes.toString('latin1', start, this.at);
  }

  instanceNumber(mark = C.HASH): number {
    this.take(mark);
    const { bytes, at: start } = this;
    let id = 0;
    let at = start;
    for (; C.isDigit(bytes[at]!); at++) id = id * 10 + (bytes[at]! - C.ZERO);
    this.at = at;
    if (at === start) throw this.unexpected('an instance number');
    if (id > Number.MAX_SAFE_INTEGER) throw this.error('The instance number is above 2^53 - 1.', start);
    return id;
  }

  /** Says whether it was written as a real. */
  skipNumber(): boolean {
    const { bytes, at: start } = this;
    const whole = bytes[start] === C.MINUS || bytes[start] === C.PLUS ? start + 1 : start;
    let at = whole;
    // It overflows for a long number, which `packedNumber` tells by the count.
    let digits = 0;
    for (; C.isDigit(bytes[at]!); at++) digits = (digits * 10 + bytes[at]! - C.ZERO) | 0;
    const point = (this.at = at);
    if (point === whole) throw this.unexpected('a digit');
    const hasPoint = bytes[at] === C.DOT;
    if (hasPoint) for (at++; C.isDigit(bytes[at]!); at++) digits = (digits * 10 + bytes[at]! - C.ZERO) | 0;
    this.at = at;
    const decimals = hasPoint ? at - point - 1 : 0;
    const hasExponent = C.isExponentMark(bytes[at]!);
    if (hasExponent) this.skipExponent(start, hasPoint);
    this.refuseIfLong(start);
    this.payload =
      (!hasExponent && packedNumber(bytes[start] === C.MINUS, digits, point - whole + decimals, decimals)) ||
      start;
    if ((hasExponent || (hasPoint && point - whole > 9)) && Math.abs(numberAt(bytes, start)) >= 1e9)
      this.largeReals.push(start);
    return hasPoint || hasExponent;
  }

  /** Says whether it is printable ASCII with no escape. */
  skipString(): boolean {
    const { bytes, at: start } = this;
    let hash = 0;
    let at = start + 1;
    for (; CLASSES[bytes[at]!]! & PLAIN; at++) hash = hashed(hash, bytes[at]!);
    const isPlain = bytes[at] === C.QUOTE && bytes[at + 1] !== C.QUOTE;
    this.at = isPlain ? at + 1 : at;
    this.payload =
      isPlain && this.irregularities
        ? (this.texts ??= new Repeats(bytes)).earlier(start, at + 1, hash)
        : start;
    if (!isPlain) this.skipRestOfString(start);
    this.refuseIfLong(start);
    return isPlain;
  }

  private skipRestOfString(start: number): void {
    let hasBackslash = false;
    let hasRaw = false;
    for (;;) {
      const code = this.code();
      if (code < C.SPACE || code > C.TILDE) {
        if (code === C.END) throw this.error('This string is never closed; the file may be cut off.', start);
        if (this.countLineBreak()) this.wrappedString = start;
        else hasRaw ||= code !== C.CARRIAGE_RETURN;
      }
      this.at++;
      if (code === C.BACKSLASH) {
        hasBackslash = true;
        if (this.isShiftedQuote()) this.at += 3;
      }
      if (code !== C.QUOTE) continue;
      if (this.code() !== C.QUOTE) break;
      this.at++;
    }
    if (hasRaw) this.note('raw character', start);
    if (hasBackslash && this.irregularities && hasStrayBackslash(this.textFrom(start)))
      this.note('backslash', start);
  }

  skipBinary(): void {
    this.at++;
    while (/[\da-f]/i.test(String.fromCharCode(this.code()))) this.at++;
    if (this.code() !== C.DOUBLE_QUOTE) throw this.unexpected('a hexadecimal digit');
    this.at++;
  }

  /** Gives the code of its name. */
  enumeration(): number {
    this.at++;
    if (!C.isLetter(this.code()))
      throw this.unexpected('an enumeration such as .T., or a digit before the point');
    const name = this.keyword();
    if (this.code() !== C.DOT) throw this.unexpected('"." to end the enumeration');
    this.at++;
    return name;
  }

  unexpected(wanted: string): InputError {
    if (this.at >= this.bytes.length)
      return this.error(`The file is cut off: it ends where ${wanted} should be.`);
    if (this.wrappedString >= 0) {
      return this.error(
        'This string is not closed on its line, and what follows cannot be read.',
        this.wrappedString,
      );
    }
    return this.error(`Expected ${wanted}, found ${this.text.describe(this.at)}.`);
  }

  error(reason: string, offset = this.at): InputError {
    return this.text.error(reason, offset);
  }

  note(kind: Irregularity, offset: number): void {
    const known = this.irregularities?.get(kind);
    if (known) known.count++;
    else this.irregularities?.set(kind, { offset, count: 1 });
  }

  private refuseIfLong(start: number): void {
    if (this.at - start > MAX_TOKEN_BYTES)
      throw this.error(`This value is longer than the limit of ${MAX_TOKEN_BYTES / 2 ** 20} MB.`, start);
  }

  private code(): number {
    return this.bytes[this.at] ?? C.END;
  }

  /** `\S\'` is the section sign, unless the quote ends a Windows path such as `'C:\S\'`. */
  private isShiftedQuote(): boolean {
    const { bytes, at } = this;
    if (bytes[at] !== 0x53 || bytes[at + 1] !== C.BACKSLASH || bytes[at + 2] !== C.QUOTE) return false;
    return bytes[at + 3] !== C.COMMA && bytes[at + 3] !== C.CLOSE;
  }

  private skipExponent(start: number, hasPoint: boolean): void {
    if (!hasPoint || C.isLowerCase(this.code())) this.note('exponent', start);
    this.at++;
    if (this.code() === C.PLUS || this.code() === C.MINUS) this.at++;
    if (!C.isDigit(this.code())) throw this.unexpected('a digit');
    while (C.isDigit(this.code())) this.at++;
  }

  private countLineBreak(): boolean {
    const breaks = endsLine(this.bytes, this.at);
    if (breaks) this.line++;
    return breaks;
  }

  private skipBlanks(): number {
    for (;;) {
      const code = this.code();
      if (C.isBlank(code)) {
        this.countLineBreak();
        this.at++;
      } else if (code === C.SLASH && this.bytes[this.at + 1] === C.STAR) {
        const close = this.bytes.indexOf('*/', this.at + 2, 'latin1');
        if (close < 0) throw this.error('This comment is never closed; the file may be cut off.');
        for (; this.at < close + 2; this.at++) this.countLineBreak();
      } else {
        return code;
      }
    }
  }
}

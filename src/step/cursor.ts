import type { InputError } from '../input-error.js';
import * as C from './characters.js';
import { hasStrayBackslash, type Irregularity, type Occurrences } from './irregularities.js';
import { numberAt } from './numbers.js';
import { endsLine, type SourceText } from './source-text.js';

/** Well below the longest string that JavaScript can hold. */
const MAX_TOKEN_BYTES = 2 ** 27;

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

  skipKeyword(): void {
    if (this.peek() === C.BANG) this.at++;
    if (!C.isLetter(this.code())) throw this.unexpected('a name');
    const start = this.at;
    let hasLowerCase = false;
    for (let code = this.code(); C.isLetter(code) || C.isDigit(code); code = this.code()) {
      hasLowerCase ||= C.isLowerCase(code);
      this.at++;
    }
    if (hasLowerCase) this.note('lower case', start);
  }

  /** Gives its code among the file's words. */
  keyword(): number {
    this.peek();
    const start = this.at;
    this.skipKeyword();
    return this.wordCode(start, this.at);
  }

  wordCode(start: number, end: number): number {
    if (end - start > MAX_TOKEN_BYTES) throw this.tooLong(start);
    return this.text.words.code(start, end);
  }

  textFrom(start: number): string {
    if (this.at - start > MAX_TOKEN_BYTES) throw this.tooLong(start);
    return this.bytes.toString('latin1', start, this.at);
  }

  instanceNumber(mark = C.HASH): number {
    this.take(mark);
    const start = this.at;
    let id = 0;
    for (let code = this.code(); C.isDigit(code); code = this.code()) {
      id = id * 10 + (code - C.ZERO);
      this.at++;
    }
    if (this.at === start) throw this.unexpected('an instance number');
    if (id > Number.MAX_SAFE_INTEGER) throw this.error('The instance number is above 2^53 - 1.', start);
    return id;
  }

  /** Says whether it was written as a real. */
  skipNumber(): boolean {
    const start = this.at;
    this.skipSignedDigits();
    const digits = this.at - start;
    const hasPoint = this.code() === C.DOT;
    if (hasPoint) {
      this.at++;
      while (C.isDigit(this.code())) this.at++;
    }
    if (this.at - start > MAX_TOKEN_BYTES) throw this.tooLong(start);
    if (!C.isExponentMark(this.code())) {
      if (hasPoint && digits > 9) this.largeReals.push(start);
      return hasPoint;
    }
    if (!hasPoint || C.isLowerCase(this.code())) this.note('exponent', start);
    this.at++;
    this.skipSignedDigits();
    if (this.at - start > MAX_TOKEN_BYTES) throw this.tooLong(start);
    if (Math.abs(numberAt(this.bytes, start)) >= 1e9) this.largeReals.push(start);
    return true;
  }

  skipString(): void {
    const start = this.at++;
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
    if (this.at - start > MAX_TOKEN_BYTES) throw this.tooLong(start);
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

  skipEnumeration(): void {
    this.at++;
    if (!C.isLetter(this.code()))
      throw this.unexpected('an enumeration such as .T., or a digit before the point');
    this.skipKeyword();
    if (this.code() !== C.DOT) throw this.unexpected('"." to end the enumeration');
    this.at++;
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

  private tooLong(start: number): InputError {
    return this.error(`This value is longer than the limit of ${MAX_TOKEN_BYTES / 2 ** 20} MB.`, start);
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

  private skipSignedDigits(): void {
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

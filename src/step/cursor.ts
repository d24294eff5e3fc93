import { InputError } from '../input-error.js';
import * as C from './characters.js';

const MEND_EXPORT = 'Mend the exporter, or export the model again.';

/** A position in ISO 10303-21 text that moves token by token, counts lines, and refuses malformed tokens. */
export class Cursor {
  /** Where the last string that ran over a line break began: the likely cause of a later error. */
  wrappedString = -1;

  constructor(
    readonly bytes: Buffer,
    private readonly fileName: string,
    public at = 0,
    public line = 1,
  ) {}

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
    if (this.bytes.toString('latin1', this.at, end).toUpperCase() !== word) return false;
    this.at = end;
    return true;
  }

  skipKeyword(): void {
    if (this.peek() === C.BANG) this.at++;
    if (!C.isLetter(this.code())) throw this.unexpected('a name');
    while (C.isLetter(this.code()) || C.isDigit(this.code())) this.at++;
  }

  keyword(): string {
    this.peek();
    const start = this.at;
    this.skipKeyword();
    return this.bytes.toString('latin1', start, this.at).toUpperCase();
  }

  instanceNumber(): number {
    this.take(C.HASH);
    const start = this.at;
    let id = 0;
    for (let code = this.code(); C.isDigit(code); code = this.code()) {
      id = id * 10 + (code - C.ZERO);
      this.at++;
    }
    if (this.at === start) throw this.unexpected('an instance number');
    if (id > Number.MAX_SAFE_INTEGER) throw this.error('The instance number is above 2^53.', start);
    return id;
  }

  skipNumber(): void {
    this.skipSignedDigits();
    if (this.code() === C.DOT) {
      this.at++;
      while (C.isDigit(this.code())) this.at++;
    }
    if (C.isExponentMark(this.code())) {
      this.at++;
      this.skipSignedDigits();
    }
  }

  skipString(): void {
    const start = this.at++;
    for (;;) {
      const code = this.code();
      if (code === C.END) throw this.error('This string is never closed; the file may be cut off.', start);
      if (code < C.SPACE && this.countLineBreak()) this.wrappedString = start;
      this.at++;
      if (code === C.BACKSLASH && this.isShiftedQuote()) this.at += 3;
      if (code !== C.QUOTE) continue;
      if (this.code() !== C.QUOTE) return;
      this.at++;
    }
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
    const [found] = this.bytes.toString('latin1', this.at, this.at + 24).split(/[\r\n]/);
    return this.error(`Expected ${wanted}, found ${found ? JSON.stringify(found) : 'the end of the line'}.`);
  }

  error(reason: string, offset = this.at, advice = MEND_EXPORT): InputError {
    const walker = new Cursor(this.bytes, this.fileName);
    let lineStart = 0;
    for (; walker.at < offset; walker.at++) if (walker.countLineBreak()) lineStart = walker.at + 1;
    return new InputError(reason, advice, {
      file: this.fileName,
      line: walker.line,
      column: offset - lineStart + 1,
    });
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
    const code = this.code();
    const breaks =
      code === C.LINE_FEED || (code === C.CARRIAGE_RETURN && this.bytes[this.at + 1] !== C.LINE_FEED);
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

import { InputError } from '../input-error.js';
import { isAscii, isUtf8 } from '../platform/node.js';
import { textOfBytes } from '../text-encoding.js';
import { CARRIAGE_RETURN, LINE_FEED, TILDE } from './characters.js';
import { Words } from './words.js';
import { offsetAsWritten } from './wrapped-lines.js';

const MEND_EXPORT = 'Fix the exporter, or export the model again.';
const QUOTED_BYTES = 40;

export function endsLine(bytes: Buffer, at: number): boolean {
  return bytes[at] === LINE_FEED || (bytes[at] === CARRIAGE_RETURN && bytes[at + 1] !== LINE_FEED);
}

const continuesCharacter = (code = 0): boolean => (code & 0xc0) === 0x80;

function characterCount(bytes: Buffer): number {
  if (isAscii(bytes) || !isUtf8(bytes)) return bytes.length;
  let count = 0;
  for (let at = 0; at < bytes.length; at++) if (!continuesCharacter(bytes[at])) count++;
  return count;
}

/** The bytes that are read, and where each of them stands in the user's file. */
export class SourceText {
  readonly words: Words;

  constructor(
    readonly bytes: Buffer,
    private readonly fileName: string,
    /** Differs from `bytes` if line breaks had to be moved out of tokens. */
    private readonly written = bytes,
  ) {
    this.words = new Words(bytes);
  }

  /** Lines and columns count from 1, and columns in characters, as editors do. Knowing the line saves counting. */
  placeOf(offset: number, knownLine?: number): { line: number; column: number } {
    const { bytes, written } = this;
    const before = written.subarray(0, written === bytes ? offset : offsetAsWritten(bytes, written, offset));
    const sinceFeed = before.subarray(before.lastIndexOf(LINE_FEED) + 1);
    const column = characterCount(sinceFeed.subarray(sinceFeed.lastIndexOf(CARRIAGE_RETURN) + 1)) + 1;
    if (knownLine !== undefined && written === bytes) return { line: knownLine, column };
    let line = 1;
    for (let at = 0; at < before.length; at++) if (endsLine(written, at)) line++;
    return { line, column };
  }

  /** The text between two offsets, as UTF-8 if it is that, else as Latin-1. It ends with a whole character. */
  between(start: number, end: number): string {
    let whole = end;
    while (whole < end + 3 && continuesCharacter(this.bytes[whole])) whole++;
    const part = this.bytes.subarray(start, whole);
    return textOfBytes(part);
  }

  /** What stands at an offset, up to the end of its line or a few words. */
  private excerpt(offset: number): string {
    return this.between(offset, offset + QUOTED_BYTES).split(/[\r\n]/)[0]!;
  }

  /** What was found instead of a token. A no-break space looks like a space, so such a character is named. */
  describe(offset: number): string {
    const found = this.excerpt(offset);
    const code = found.codePointAt(0);
    if (code === undefined) return 'the end of the line';
    const name = `the character U+${code.toString(16).toUpperCase().padStart(4, '0')} in `;
    return (code > TILDE ? name : '') + JSON.stringify(found);
  }

  /** The place of an offset and the text there, for a message. */
  quote(offset: number, knownLine?: number): string {
    const { line, column } = this.placeOf(offset, knownLine);
    return `at line ${line}, column ${column}: "${this.excerpt(offset)}"`;
  }

  error(reason: string, offset: number, advice = MEND_EXPORT): InputError {
    return new InputError(reason, advice, { file: this.fileName, ...this.placeOf(offset) });
  }
}

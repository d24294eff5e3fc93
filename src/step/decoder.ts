import { DOUBLE_QUOTE, QUOTE } from './characters.js';
import { Cursor } from './cursor.js';
import type { InstanceIndex } from './instance-index.js';
import { numberAt, unpackedNumber } from './numbers.js';
import type { SourceText } from './source-text.js';
import { decodeString } from './strings.js';
import { Kind, type Tape } from './tape.js';
import { Binary, DERIVED, Enumeration, Reference, Typed, type StepValue } from './values.js';

const RECENT_TEXTS = 4096;

/** Makes values of the tokens on a tape. */
export class Decoder {
  private readonly cursor: Cursor;
  /** By offset. Names and labels repeat, and finding one here is quicker than making it, and saves its memory. */
  private readonly recentTexts: string[] = new Array<string>(RECENT_TEXTS).fill('');
  private readonly recentOffsets = new Int32Array(RECENT_TEXTS);

  constructor(
    private readonly source: SourceText,
    private readonly tape: Tape,
    private readonly instances: InstanceIndex,
  ) {
    this.cursor = new Cursor(source);
  }

  value(token: number): StepValue {
    const { tape } = this;
    const payload = tape.payloads[token]!;
    switch (tape.kinds[token] as Kind) {
      case Kind.Unset:
        return null;
      case Kind.Derived:
        return DERIVED;
      case Kind.Reference:
        return new Reference(this.instances.id(payload));
      case Kind.Dangling:
        return new Reference(tape.instanceNumber(token));
      case Kind.List:
        return this.list(token);
      case Kind.Typed:
        return new Typed(this.word(token), this.value(token + 1));
      case Kind.Enumeration:
        return new Enumeration(this.word(token));
      case Kind.Integer:
      case Kind.Real:
        return this.number(token);
      case Kind.PlainText:
      case Kind.Text:
        return this.text(token)!;
      case Kind.Binary: {
        const { bytes } = this.source;
        return new Binary(bytes.toString('latin1', payload + 1, bytes.indexOf(DOUBLE_QUOTE, payload + 1)));
      }
    }
  }

  list(list: number): StepValue[] {
    const items: StepValue[] = [];
    for (let token = list + 1; token < this.tape.payloads[list]!; token = this.tape.after(token))
      items.push(this.value(token));
    return items;
  }

  /** The name of an enumeration, or of a typed value's type. */
  word(token: number): string {
    return this.source.words.texts[this.tape.payloads[token]!]!;
  }

  /** NaN for another kind of value. */
  number(token: number): number {
    const kind = this.tape.kinds[token];
    if (kind !== Kind.Real && kind !== Kind.Integer) return NaN;
    const payload = this.tape.payloads[token]!;
    return payload < 0 ? unpackedNumber(payload) : numberAt(this.source.bytes, payload);
  }

  /** Nothing for another kind of value. */
  text(token: number): string | undefined {
    const start = this.tape.payloads[token]!;
    if (this.tape.kinds[token] === Kind.PlainText) return this.plainText(start + 1);
    if (this.tape.kinds[token] !== Kind.Text) return undefined;
    this.cursor.at = start;
    this.cursor.skipString();
    return decodeString(this.source.bytes.subarray(start + 1, this.cursor.at - 1));
  }

  private plainText(start: number): string {
    const slot = start & (RECENT_TEXTS - 1);
    if (this.recentOffsets[slot] === start) return this.recentTexts[slot]!;
    const { bytes } = this.source;
    let end = start;
    while (bytes[end] !== QUOTE) end++;
    this.recentOffsets[slot] = start;
    return (this.recentTexts[slot] = bytes.toString('latin1', start, end));
  }
}

import { DOUBLE_QUOTE, QUOTE } from './characters.js';
import { Cursor } from './cursor.js';
import type { InstanceIndex } from './instance-index.js';
import { numberAt } from './numbers.js';
import type { SourceText } from './source-text.js';
import { decodeString } from './strings.js';
import { Kind, type Tape } from './tape.js';
import { Binary, DERIVED, Enumeration, Reference, Typed, type StepValue } from './values.js';
import { hashed, SLOTS } from './words.js';

/** Makes values of the tokens on a tape. */
export class Decoder {
  private readonly cursor: Cursor;
  /** By hash. Names and labels repeat, and finding one here is quicker than making it, and saves its memory. */
  private readonly recentTexts: string[] = new Array<string>(SLOTS).fill('');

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
    return kind === Kind.Real || kind === Kind.Integer
      ? numberAt(this.source.bytes, this.tape.payloads[token]!)
      : NaN;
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
    const { bytes } = this.source;
    let hash = 0;
    let end = start;
    for (; bytes[end] !== QUOTE; end++) hash = hashed(hash, bytes[end]!);
    const known = this.recentTexts[hash]!;
    if (known.length === end - start) {
      let at = start;
      while (at < end && known.charCodeAt(at - start) === bytes[at]) at++;
      if (at === end) return known;
    }
    return (this.recentTexts[hash] = bytes.toString('latin1', start, end));
  }
}

/** What a token is, and what its payload then holds. */
export const Kind = {
  Unset: 0,
  Derived: 1,
  /** The index of the instance. Until the whole file is scanned, its number. */
  Reference: 2,
  /** The number of an instance that is not in the file. */
  Dangling: 3,
  /** The token after its last item. Its items follow it. */
  List: 4,
  /** The code of the type's name. Its value follows it. */
  Typed: 5,
  /** The code of its name. */
  Enumeration: 6,
  /** For both numbers: the offset of its first byte, or else the number itself, packed. */
  Integer: 7,
  Real: 8,
  /** A string of printable ASCII with no escape. Its offset, or that of an earlier one with the same text. */
  PlainText: 9,
  /** For these two: the offset of its first byte. */
  Text: 10,
  Binary: 11,
} as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

const MAX_PAYLOAD = 2 ** 31 - 1;

/**
 * Every value of a file as a token of five bytes, in file order. With it, a later reading goes straight to an
 * attribute, and makes no object for what it passes.
 */
export class Tape {
  readonly kinds: Uint8Array;
  readonly payloads: Int32Array;
  length = 0;
  /** Instance numbers that no payload can hold. A negative payload points here. */
  private readonly largeNumbers: number[] = [];

  constructor(fileSize: number) {
    // A value and its separator take two bytes or more, but for the brackets of a file that is cut off.
    // Memory that is never written costs little, and growing copies all that is.
    const capacity = Math.ceil(fileSize / 2) + 128;
    this.kinds = new Uint8Array(capacity);
    this.payloads = new Int32Array(capacity);
  }

  /** Gives the token. */
  push(kind: Kind, payload = 0): number {
    this.kinds[this.length] = kind;
    this.payloads[this.length] = payload;
    return this.length++;
  }

  pushReference(id: number): void {
    this.push(Kind.Reference, id <= MAX_PAYLOAD ? id : -this.largeNumbers.push(id));
  }

  /** Ends a list with the last token so far. */
  close(list: number): void {
    this.payloads[list] = this.length;
  }

  /** Of a reference that is dangling, or not yet resolved. */
  instanceNumber(token: number): number {
    const payload = this.payloads[token]!;
    return payload >= 0 ? payload : this.largeNumbers[-payload - 1]!;
  }

  /** The token that follows a whole value. */
  after(token: number): number {
    while (this.kinds[token] === Kind.Typed) token++;
    return this.kinds[token] === Kind.List ? this.payloads[token]! : token + 1;
  }

  /** The value within a typed one, or else the same. */
  untyped(token: number): number {
    return this.kinds[token] === Kind.Typed ? token + 1 : token;
  }

  /** The item at a position of a list, or -1. */
  item(list: number, position: number): number {
    const { kinds, payloads } = this;
    const end = payloads[list]!;
    let token = list + 1;
    for (let left = position; left > 0 && token < end;) {
      const kind = kinds[token];
      token = kind === Kind.List ? payloads[token]! : token + 1;
      if (kind !== Kind.Typed) left--;
    }
    return token < end ? token : -1;
  }

  /** Whether it is a list with all its items of one kind, which must be one that takes a single token. */
  holdsOnly(list: number, kind: Kind): boolean {
    if (this.kinds[list] !== Kind.List) return false;
    for (let token = list + 1; token < this.payloads[list]!; token++)
      if (this.kinds[token] !== kind) return false;
    return true;
  }

  count(list: number): number {
    let count = 0;
    for (let token = list + 1; token < this.payloads[list]!; token = this.after(token)) count++;
    return count;
  }
}

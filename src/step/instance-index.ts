import { isDigit, ZERO } from './characters.js';
import type { Words } from './words.js';

const SHARDS = 13;
/** As in `#1=A();`. */
const SHORTEST_INSTANCE_BYTES = 7;
const NONE = new Int32Array(0);

/** Where each instance stands in the file. An instance is known by its index, counted in file order. */
export class InstanceIndex {
  size = 0;
  // These are as long as they could ever be: memory that is never written costs little, and growing copies all that is.
  private readonly offsets: Int32Array;
  private readonly lines: Int32Array;
  /** As narrow as the codes allow. It is read at every reference, and so should stay in the processor's cache. */
  private types: Uint16Array | Int32Array;
  private readonly tokens: Int32Array;
  /** Index + 1 by instance number. Most files number densely, and an array is far quicker than a map. */
  private readonly dense: Int32Array;
  /** Several, since one map holds no more than 2^24 entries. */
  private readonly sparse = Array.from({ length: SHARDS }, () => new Map<number, number>());
  private grouped?: Map<string, Int32Array>;

  constructor(
    private readonly bytes: Buffer,
    private readonly words: Words,
  ) {
    const capacity = 1024 + Math.ceil(bytes.length / SHORTEST_INSTANCE_BYTES);
    this.dense = new Int32Array(capacity);
    this.offsets = new Int32Array(capacity);
    this.lines = new Int32Array(capacity);
    this.types = new Uint16Array(capacity);
    this.tokens = new Int32Array(capacity);
  }

  add(id: number, typeCode: number, offset: number, line: number, token: number): void {
    const index = this.size++;
    if (id < this.dense.length) this.dense[id] = index + 1;
    else this.sparse[id % SHARDS]!.set(id, index);
    this.offsets[index] = offset;
    this.lines[index] = line;
    if (typeCode > 0xffff && this.types instanceof Uint16Array) this.types = new Int32Array(this.types);
    this.types[index] = typeCode;
    this.tokens[index] = token;
  }

  /** The index of the instance with this number, or -1. */
  find(id: number): number {
    return id < this.dense.length ? this.dense[id]! - 1 : (this.sparse[id % SHARDS]!.get(id) ?? -1);
  }

  id(index: number): number {
    let id = 0;
    for (let at = this.offsets[index]! + 1; isDigit(this.bytes[at]!); at++)
      id = id * 10 + (this.bytes[at]! - ZERO);
    // V8 keeps a small integer in the object that holds it, and boxes any other number.
    return id === (id | 0) ? id | 0 : id;
  }

  /** Of its `#`. */
  offset(index: number): number {
    return this.offsets[index]!;
  }

  /** The last instance that starts at or before an offset, or -1. */
  indexAt(offset: number): number {
    let [low, high] = [0, this.size];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.offsets[middle]! <= offset) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  line(index: number): number {
    return this.lines[index]!;
  }

  /** The list of its parameters, on the tape. */
  token(index: number): number {
    return this.tokens[index]!;
  }

  /** In upper case. */
  type(index: number): string {
    return this.words.texts[this.types[index]!]!;
  }

  /** The code of its type among the file's words. */
  typeCode(index: number): number {
    return this.types[index]!;
  }

  /** In the order of their first instances. Like `ofType`, it is for when the scan is over. */
  presentTypes(): string[] {
    return [...this.byType().keys()];
  }

  ofType(type: string): Int32Array {
    return this.byType().get(type) ?? NONE;
  }

  private byType(): Map<string, Int32Array> {
    if (this.grouped) return this.grouped;
    const { types, size } = this;
    const counts = new Int32Array(this.words.texts.length);
    const present: number[] = [];
    for (let index = 0; index < size; index++)
      if (counts[types[index]!]!++ === 0) present.push(types[index]!);
    const indices = new Int32Array(size);
    const next = new Int32Array(counts.length);
    this.grouped = new Map();
    let start = 0;
    for (const code of present) {
      next[code] = start;
      this.grouped.set(this.words.texts[code]!, indices.subarray(start, (start += counts[code]!)));
    }
    for (let index = 0; index < size; index++) indices[next[types[index]!]!++] = index;
    return this.grouped;
  }
}

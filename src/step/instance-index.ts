/** A list of numbers that grows outside the JavaScript heap, where its size has no limit of note. */
export class Column {
  private items: Float64Array;
  length = 0;

  constructor(capacity = 1024) {
    this.items = new Float64Array(capacity);
  }

  push(value: number): void {
    if (this.length === this.items.length) {
      const grown = new Float64Array(this.length * 2);
      grown.set(this.items);
      this.items = grown;
    }
    this.items[this.length++] = value;
  }

  at(index: number): number {
    return this.items[index]!;
  }
}

const SHARDS = 13;
const SHORT_INSTANCE_BYTES = 40;

/** Where each instance stands in the file. An instance is known by its index, counted in file order. */
export class InstanceIndex {
  private readonly ids: Column;
  private readonly offsets: Column;
  private readonly lines: Column;
  private readonly types: Column;
  private readonly typeNames: string[] = [];
  private readonly typeCodes = new Map<string, number>();
  private readonly indicesByType: number[][] = [];
  /** Index + 1 by instance number. Most files number densely, and an array is far quicker than a map. */
  private readonly dense: Int32Array;
  /** Several, since one map holds no more than 2^24 entries. */
  private readonly sparse = Array.from({ length: SHARDS }, () => new Map<number, number>());

  constructor(fileSize: number) {
    this.dense = new Int32Array(1024 + Math.ceil(fileSize / 8));
    // Memory that is never written costs little, and growing copies all that is.
    const capacity = 1024 + Math.ceil(fileSize / SHORT_INSTANCE_BYTES);
    this.ids = new Column(capacity);
    this.offsets = new Column(capacity);
    this.lines = new Column(capacity);
    this.types = new Column(capacity);
  }

  get size(): number {
    return this.ids.length;
  }

  /** `offset` is that of the parameter list. */
  add(id: number, type: string, offset: number, line: number): void {
    let code = this.typeCodes.get(type);
    if (code === undefined) {
      code = this.typeNames.push(type) - 1;
      this.typeCodes.set(type, code);
      this.indicesByType.push([]);
    }
    this.indicesByType[code]!.push(this.size);
    if (id < this.dense.length) this.dense[id] = this.size + 1;
    else this.sparse[id % SHARDS]!.set(id, this.size);
    this.ids.push(id);
    this.offsets.push(offset);
    this.lines.push(line);
    this.types.push(code);
  }

  /** The index of the instance with this number, or -1. */
  find(id: number): number {
    return id < this.dense.length ? this.dense[id]! - 1 : (this.sparse[id % SHARDS]!.get(id) ?? -1);
  }

  id(index: number): number {
    return this.ids.at(index);
  }

  offset(index: number): number {
    return this.offsets.at(index);
  }

  line(index: number): number {
    return this.lines.at(index);
  }

  /** In upper case. */
  type(index: number): string {
    return this.typeNames[this.types.at(index)]!;
  }

  /** The position of its type among `presentTypes`. */
  typeCode(index: number): number {
    return this.types.at(index);
  }

  presentTypes(): readonly string[] {
    return this.typeNames;
  }

  ofType(type: string): readonly number[] {
    return this.indicesByType[this.typeCodes.get(type) ?? -1] ?? [];
  }
}

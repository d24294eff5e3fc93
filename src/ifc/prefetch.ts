import { Kind } from '../step/tape.js';
import type { IfcFile } from './file/ifc-file.js';

/** So many instances, and all that they refer to, fit into the processor's cache. */
const BATCH = 128;
/** Of one level of references. What is beyond it is not fetched. */
const MAX_INSTANCES = 2048;
/** Of one instance. The processor fetches the rest of a long list by itself. */
const MAX_TOKENS = 24;
/** What an instance refers to is often within so many instances of it. */
const NEAR = 2048;
/** If a batch is spread over more instances, it does not pay to fetch all those between. */
const MAX_SPREAD = 64 * BATCH;
/** The processor fetches so many numbers of four bytes at a time. */
const CACHE_LINE = 16;

/** What belongs to the one instance that refers to it. Anything else is shared, and so is in the cache already. */
const FOLLOWED = [
  'IfcConnectionGeometry',
  'IfcObjectPlacement',
  'IfcProductRepresentation',
  'IfcProfileDef',
  'IfcRepresentation',
  'IfcRepresentationItem',
];

/**
 * Brings instances into the processor's cache before they are read. In a large file, a reader waits for the memory at
 * each reference that it follows. In the short loops here, the processor waits for many at once.
 */
export class Prefetcher {
  /** Keeps the optimiser from dropping the loads. */
  checksum = 0;
  /** By type code. */
  private readonly isFollowed: Uint8Array;
  private readonly indices = new Int32Array(MAX_INSTANCES);
  private readonly lists = new Int32Array(MAX_INSTANCES);

  constructor(private readonly file: IfcFile) {
    this.isFollowed = Uint8Array.from(
      file.byTypeCode(({ classes }) => Number(FOLLOWED.some((name) => classes.has(name))), 0),
    );
  }

  /** Calls `read` for each instance in turn, which follows references down to `depth` levels. */
  each(indices: Int32Array, depth: number, read: (index: number) => void): void {
    let [nearFrom, nearTo] = [0, 0];
    for (let start = 0; start < indices.length; start += BATCH) {
      const batch = indices.subarray(start, start + BATCH);
      const [first, last] = [batch[0]!, batch[batch.length - 1]!];
      if (depth > 0 && last - first <= MAX_SPREAD) {
        const loadedTo = nearTo;
        nearFrom = Math.max(first - NEAR, 0);
        nearTo = last + NEAR;
        this.loadRange(Math.max(nearFrom, loadedTo), nearTo);
      }
      this.indices.set(batch);
      let count = this.load(batch.length, true);
      for (let level = 0; level < depth && count > 0; level++)
        count = this.load(this.follow(count, nearFrom, nearTo), false);
      for (let i = 0; i < batch.length; i++) read(batch[i]!);
    }
  }

  /** Calls `read` for every instance of the file in turn, which mostly looks at instances near it. */
  inFileOrder(read: (index: number) => void): void {
    const { size } = this.file.step.instances;
    for (let start = 0; start < size; start += NEAR) {
      const end = Math.min(start + NEAR, size);
      this.loadRange(end, end + NEAR);
      for (let index = start; index < end; index++) read(index);
    }
  }

  /** Fetches all instances between two indices. That is quicker than following references to some of them. */
  private loadRange(from: number, to: number): void {
    const { tape, instances } = this.file.step;
    const { kinds, payloads } = tape;
    const last = Math.min(to, instances.size - 1);
    if (from >= last) return;
    let checksum = 0;
    for (let index = from; index < last; index += CACHE_LINE)
      checksum ^= instances.token(index) ^ instances.typeCode(index);
    for (let token = instances.token(from), end = instances.token(last); token < end; token += CACHE_LINE)
      checksum ^= kinds[token]! ^ payloads[token]!;
    this.checksum = checksum & 1;
  }

  /** Fetches the values of `indices`, and leaves in `lists` where they start. Gives their number. */
  private load(count: number, takesAll: boolean): number {
    const { indices, lists, isFollowed } = this;
    const { tape, instances } = this.file.step;
    const { kinds, payloads } = tape;
    let kept = 0;
    for (let i = 0; i < count; i++) {
      lists[kept] = instances.token(indices[i]!);
      kept += isFollowed[instances.typeCode(indices[i]!)]! | Number(takesAll);
    }
    let checksum = 0;
    for (let i = 0; i < kept; i++) checksum ^= kinds[lists[i]!]! ^ payloads[lists[i]!]!;
    this.checksum = checksum & 1;
    return kept;
  }

  /** Leaves in `indices` what `lists` refer to, outside a range that is fetched already. Gives their number. */
  private follow(count: number, nearFrom: number, nearTo: number): number {
    const { indices, lists } = this;
    const { kinds, payloads } = this.file.step.tape;
    let found = 0;
    for (let i = 0; i < count && found + MAX_TOKENS < MAX_INSTANCES; i++) {
      const end = Math.min(payloads[lists[i]!]!, lists[i]! + MAX_TOKENS);
      for (let token = lists[i]! + 1; token < end; token++) {
        const target = payloads[token]!;
        if (kinds[token] === Kind.Reference && (target < nearFrom || target >= nearTo))
          indices[found++] = target;
      }
    }
    return found;
  }
}

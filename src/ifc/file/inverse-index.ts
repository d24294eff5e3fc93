import { NONE } from '../../collections.js';
import { Kind } from '../../step/tape.js';
import type { IfcFile } from './ifc-file.js';

/** Which instances of a class name another in one attribute. It is in typed arrays, since a map of lists is ten times as large. */
export class InverseIndex {
  /** Links with the same hash are chained in file order. Links count from 1, so that 0 ends a chain. */
  private readonly firstByHash: Int32Array;
  private readonly next: Int32Array;
  private readonly targets: Int32Array;
  private readonly sources: Int32Array;

  constructor(file: IfcFile, className: string, attribute: string) {
    const { tape } = file.step;
    const indices = file.indicesOf(className);
    const starts = indices.map((index) => file.tokenOf(index, attribute));
    let capacity = 1;
    for (let i = 0; i < starts.length; i++)
      if (starts[i]! >= 0) capacity += tape.after(starts[i]!) - starts[i]!;
    const targets = (this.targets = new Int32Array(capacity));
    const sources = (this.sources = new Int32Array(capacity));
    let count = 1;
    for (let i = 0; i < starts.length; i++) {
      if (starts[i]! < 0) continue;
      for (let token = starts[i]!, end = tape.after(token); token < end; token++) {
        if (tape.kinds[token] !== Kind.Reference) continue;
        targets[count] = tape.payloads[token]!;
        sources[count++] = indices[i]!;
      }
    }
    this.next = new Int32Array(count);
    this.firstByHash = new Int32Array(2 * count + 1);
    for (let link = count - 1; link > 0; link--) {
      const hash = this.hashOf(targets[link]!);
      this.next[link] = this.firstByHash[hash]!;
      this.firstByHash[hash] = link;
    }
  }

  /** By index, each once and in file order. */
  of(target: number): readonly number[] {
    let found: number[] | undefined;
    for (let link = this.firstByHash[this.hashOf(target)]!; link > 0; link = this.next[link]!) {
      if (this.targets[link] !== target) continue;
      const source = this.sources[link]!;
      if (!found) found = [source];
      else if (found[found.length - 1] !== source) found.push(source);
    }
    return found ?? NONE;
  }

  /** Neighbours in the file stay neighbours here, which suits the processor's cache. */
  private hashOf(target: number): number {
    return target % this.firstByHash.length;
  }
}

import { NONE } from '../collections.js';
import type { IfcFile } from './ifc-file.js';

/** Which instances of a class name another in one attribute. It is in typed arrays, since a map of lists is ten times as large. */
export class Referrers {
  /** Links with the same hash are chained in file order. Links count from 1, so that 0 ends a chain. */
  private readonly firstByHash: Int32Array;
  private readonly next: Int32Array;
  private readonly targets: Int32Array;
  private readonly sources: Int32Array;

  constructor(file: IfcFile, className: string, attribute: string) {
    const [targets, sources] = [[-1], [-1]];
    const indices = file.indicesOf(className);
    for (let i = 0; i < indices.length; i++) {
      for (const target of file.at(indices[i]!).referenced(attribute)) {
        targets.push(target);
        sources.push(indices[i]!);
      }
    }
    this.targets = new Int32Array(targets);
    this.sources = new Int32Array(sources);
    this.next = new Int32Array(targets.length);
    this.firstByHash = new Int32Array(2 * targets.length + 1);
    for (let link = targets.length - 1; link > 0; link--) {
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

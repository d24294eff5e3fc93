import { append } from '../../collections.js';
import type { Entity } from '../entity.js';
import type { IfcFile } from '../ifc-file.js';
import { target } from './clause.js';

/** An inverse attribute: the relationships that name an object at one end, and what is at their other end. */
export class Inverse {
  private readonly links = new Map<number, (Entity | undefined)[]>();

  constructor(file: IfcFile, relationship: string, own: string, other: string) {
    for (const instance of file.all(relationship)) {
      const partner =
        target(instance, other, 'IfcRoot') ?? target(instance, other, 'IfcMaterialLayerSetUsage');
      const members = instance.referenced(own);
      for (const index of members.length > 1 ? new Set(members) : members) append(this.links, index, partner);
    }
  }

  /** Also counts a relationship whose other end is broken: that is a fault of its own. */
  count(object: Entity): number {
    return this.links.get(object.index)?.length ?? 0;
  }

  of(object: Entity): Entity[] {
    return this.links.get(object.index)?.filter((partner) => partner !== undefined) ?? [];
  }
}

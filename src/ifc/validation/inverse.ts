import type { Entity } from '../file/entity.js';
import type { IfcFile } from '../file/ifc-file.js';
import type { InverseIndex } from '../file/inverse-index.js';
import { target } from './entity-rule.js';

/** An inverse attribute: the relationships that name an object at one end, and what is at their other end. */
export class Inverse {
  private readonly relationships: InverseIndex;

  constructor(
    private readonly file: IfcFile,
    relationship: string,
    own: string,
    private readonly other: string,
  ) {
    this.relationships = file.referrers(relationship, own);
  }

  /** Also counts a relationship whose other end is broken: that is a fault of its own. */
  count(object: Entity): number {
    return this.relationships.of(object.index).length;
  }

  of(object: Entity): Entity[] {
    const partners: Entity[] = [];
    for (const index of this.relationships.of(object.index)) {
      const instance = this.file.at(index);
      const partner =
        target(instance, this.other, 'IfcRoot') ?? target(instance, this.other, 'IfcMaterialLayerSetUsage');
      if (partner) partners.push(partner);
    }
    return partners;
  }
}

import type { NewSpace } from '../../model/new-space.js';
import { valueOf } from '../../model/unreadable.js';
import { rounded } from '../../rounding.js';
import { Reference, Typed } from '../../step/values.js';
import type { Writable } from '../../step/write.js';
import { factorOf, MEASURES, numberIn } from '../building/quantities.js';
import type { Entity } from '../file/entity.js';
import { attempt } from '../file/faults.js';
import type { Units } from '../file/units.js';
import { globalIdFor } from './global-id.js';
import { referenceTo, type InstanceChanges } from './instance-changes.js';
import type { NewInstances } from './new-instances.js';

const BASE_QUANTITIES = [
  ['Height', 1],
  ['NetFloorArea', 2],
  ['NetVolume', 3],
] as const;
const DECIMALS = 6;

/** Writes the quantities of spaces. What a space shares with other objects is copied, so that they keep their values. */
export class SpaceQuantities {
  constructor(
    private readonly out: NewInstances,
    private readonly changes: InstanceChanges,
    private readonly units: Units,
    /** How often each instance is referred to. It is lowered for each use that a copy takes over. */
    private readonly uses: Int32Array,
  ) {}

  add({ space, quantity }: NewSpace): void {
    const { out } = this;
    const Quantities = BASE_QUANTITIES.flatMap(([Name, dimension]) => {
      const measure = MEASURES[dimension - 1]!;
      const factor = valueOf(attempt(() => factorOf(out.file, this.units, undefined, measure)));
      const value = factor && rounded(quantity(Name, dimension)! / factor, DECIMALS);
      return value ? out.named(measure.quantity.toUpperCase(), { Name, [measure.attribute]: value }) : [];
    });
    const set = out.named('IFCELEMENTQUANTITY', {
      GlobalId: globalIdFor(`quantities of ${space.entity.globalId}`),
      OwnerHistory: out.history,
      Name: out.file.schema.name === 'IFC2X3' ? 'BaseQuantities' : 'Qto_SpaceBaseQuantities',
      Quantities,
    });
    this.relate(new Reference(space.entity.id), set, `quantities of ${space.entity.globalId}`);
  }

  update(product: Entity, space: NewSpace): void {
    const { file } = this.out;
    for (const index of file.referrers('IfcRelDefinesByProperties', 'RelatedObjects').of(product.index)) {
      const relation = file.at(index);
      for (const set of relation.referenced('RelatingPropertyDefinition'))
        this.updateSet(file.at(set), relation, product, space);
    }
  }

  private updateSet(set: Entity, relation: Entity, product: Entity, space: NewSpace): void {
    const { changes, uses } = this;
    const list = set.has('Quantities') ? 'Quantities' : 'HasProperties';
    const members = set.referenced(list).map((index) => set.file.at(index));
    const values = members.map((member) => valueOf(attempt(() => this.valuesFor(member, space))));
    if (!values.some(Boolean)) return;
    const others = changes.listOf(relation, 'RelatedObjects').filter(({ id }) => id !== product.ref.id);
    const isOwn = others.length === 0 && uses[set.index] === 1;
    const updated = members.map((member, i) => {
      const value = values[i];
      if (!value) return referenceTo(member);
      if (isOwn && uses[member.index] === 1) changes.set(member, value);
      else {
        if (isOwn) uses[member.index]!--;
        return changes.copy(member, value);
      }
      return referenceTo(member);
    });
    if (isOwn) return changes.set(set, { [list]: updated });
    const key = `set ${set.ref.id} of ${product.ref.id} ${product.ref.globalId}`;
    const copy = changes.copy(set, { GlobalId: globalIdFor(key), [list]: updated });
    for (const [i, { index }] of members.entries()) if (!values[i]) uses[index]!++;
    if (others.length > 0) {
      changes.set(relation, { RelatedObjects: others });
      this.relate(referenceTo(product), copy, key);
    } else if (relation.referenced('RelatingPropertyDefinition').length === 1) {
      changes.set(relation, { RelatingPropertyDefinition: copy });
      uses[set.index]!--;
    }
  }

  /** Nothing if it stays as it is. */
  private valuesFor(stated: Entity, { quantity }: NewSpace): Record<string, Writable> | undefined {
    const [measure] = numberIn(stated) ?? [];
    const value = measure && quantity(stated.text('Name') ?? '', measure.dimension);
    const factor = value && factorOf(stated.file, this.units, stated.optionalEntity('Unit'), measure);
    if (!factor) return undefined;
    const [number, nominal] = [rounded(value / factor, DECIMALS), stated.value('NominalValue')];
    return nominal instanceof Typed
      ? { NominalValue: new Typed(nominal.type, number) }
      : { [measure.attribute]: number };
  }

  private relate(space: Reference, set: Reference, key: string): void {
    this.out.named('IFCRELDEFINESBYPROPERTIES', {
      GlobalId: globalIdFor(`relation of ${key}`),
      OwnerHistory: this.out.history,
      RelatedObjects: [space],
      RelatingPropertyDefinition: set,
    });
  }
}

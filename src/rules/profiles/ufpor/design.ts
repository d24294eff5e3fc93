import { sumBy } from '../../../collections.js';
import type { GraphObject, GraphValue, ObjectGraph, Reading } from '../../../model/object-graph.js';
import { nameOf, objectsAmong, problemAmong } from '../../../model/objects.js';
import { labelOf } from '../labels.js';
import { readingsOf } from '../../../model/properties.js';
import { Unreadable } from '../../../model/unreadable.js';
import { finderOf, type Finder } from '../paths.js';

export const TOTALS = ['GrossFloorArea', 'NetFloorArea', 'GrossVolume', 'NetVolume'];
const SETS = 'IfcPropertySet(HasProperties)|IfcElementQuantity(Quantities)';

export interface DesignValue extends Reading {
  /** Which end of a range it is. */
  end?: 'lower' | 'upper';
}

function valuesOf(member: GraphObject): DesignValue[] {
  if (!member.isA('IfcPropertyBoundedValue')) return readingsOf({ owner: member });
  return [
    ...member.readings('LowerBoundValue').map((reading): DesignValue => ({ ...reading, end: 'lower' })),
    ...member.readings('UpperBoundValue').map((reading): DesignValue => ({ ...reading, end: 'upper' })),
    ...member.readings('SetPointValue'),
  ];
}

export function isMember(object: GraphObject): boolean {
  return object.isA('IfcProperty') || object.isA('IfcPhysicalQuantity');
}

/** The values that the design gives to what a brief constrains. */
export class Design {
  private readonly finders = new Map<string, Finder>();
  private readonly indexes = new Map<string, Map<string | undefined, GraphObject>>();

  constructor(readonly graph: ObjectGraph) {}

  along(from: GraphObject, path: string): readonly GraphValue[] {
    let find = this.finders.get(path);
    if (!find) this.finders.set(path, (find = finderOf(path, this.graph)));
    return find(from);
  }

  objects(from: GraphObject, path: string): GraphObject[] {
    return objectsAmong(this.along(from, path));
  }

  byGlobalId(className: string, globalId: string): GraphObject | undefined {
    let index = this.indexes.get(className);
    if (!index) {
      index = new Map(this.graph.all(className).map((object) => [object.entity.globalId, object]));
      this.indexes.set(className, index);
    }
    return index.get(globalId);
  }

  /** The sets that hold a property or a quantity, perhaps within a complex one. */
  setsOf(member: GraphObject): GraphObject[] {
    const complexes = this.objects(
      member,
      'IfcComplexProperty(HasProperties)|IfcPhysicalComplexQuantity(HasQuantities)+',
    );
    return [member, ...complexes].flatMap((one) => this.objects(one, SETS));
  }

  /** An object's own properties and quantities of a name, or else its type's. */
  named(object: GraphObject, name: string): GraphObject[] {
    const own = this.ownMembers(object, name);
    return own.length > 0 ? own : this.objects(object, 'type').flatMap((type) => this.ownMembers(type, name));
  }

  /** What an object puts in the place of its type's member: one of that name, from a set of the same name if it can. */
  overriding(object: GraphObject, member: GraphObject): GraphObject[] {
    const own = this.ownMembers(object, labelOf(member));
    if (own.length === 0 || own.includes(member)) return [member];
    const setNames = this.setsOf(member).map(nameOf);
    const inSameSet = own.filter((one) => this.setsOf(one).some((set) => setNames.includes(nameOf(set))));
    return inSameSet.length > 0 ? inSameSet : own;
  }

  /** The value that counts. A quantity must be written with a number, so a brief leaves zero in it. */
  valueOf(object: GraphObject, member: GraphObject): DesignValue[] {
    const name = labelOf(member);
    if (member.isA('IfcPropertyTableValue') || member.isA('IfcComplexProperty'))
      return [{ value: new Unreadable(`${name} is an ${member.entity.type}, which is not evaluated.`) }];
    const readings = valuesOf(member);
    const [stated] = readings;
    const sum = member.isA('IfcPhysicalQuantity') ? this.sumOfSpaces(object, name) : undefined;
    if (sum instanceof Unreadable) return [{ value: sum }];
    // The spaces take precedence, but a gross total may add the construction between them.
    if (sum !== undefined && typeof stated?.value === 'number')
      return [{ ...stated, value: name.startsWith('Gross') ? Math.max(sum, stated.value) : sum }];
    const isUnfilled =
      !stated ||
      stated.value === 'UNKNOWN' ||
      (stated.value === 0 && member.isA('IfcPhysicalQuantity') && !member.isA('IfcQuantityCount'));
    return isUnfilled ? [{ value: new Unreadable(`${name} is not filled in.`) }] : readings;
  }

  /** Nothing unless it is a total of a building or a storey, and each of its spaces has that quantity. */
  sumOfSpaces(object: GraphObject, name: string): number | Unreadable | undefined {
    if (!TOTALS.includes(name) || !(object.isA('IfcBuilding') || object.isA('IfcBuildingStorey')))
      return undefined;
    const values = this.objects(object, 'parts+.IfcSpace')
      .filter((space) => this.objects(space, 'parts.IfcSpace').length === 0)
      .map((space) => this.named(space, name).flatMap((owner) => readingsOf({ owner }))[0]?.value);
    const numbers = values.filter((value) => typeof value === 'number').filter((value) => value > 0);
    return (
      problemAmong(values) ??
      (numbers.length > 0 && numbers.length === values.length ? sumBy(numbers, (one) => one) : undefined)
    );
  }

  private ownMembers(object: GraphObject, name: string): GraphObject[] {
    const sets = 'IfcRelDefinesByProperties(RelatedObjects).RelatingPropertyDefinition';
    return [sets, 'HasPropertySets']
      .flatMap((path) => this.objects(object, `${path}.HasProperties|Quantities|HasQuantities+`))
      .filter((member) => nameOf(member) === name);
  }
}

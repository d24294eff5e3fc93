import { NONE } from '../../collections.js';
import type { Model, Quantity } from '../../model/building.js';
import { valueOf } from '../../model/unreadable.js';
import { Typed } from '../../step/values.js';
import type { Entity } from '../file/entity.js';
import { attempt } from '../file/faults.js';
import type { IfcFile } from '../file/ifc-file.js';
import { readUnit } from '../file/object-graph-units.js';
import { assignedUnit, type Units } from '../file/units.js';
import { membersOf, type Relations } from './relations.js';

export const MEASURES = [
  {
    dimension: 1,
    unit: 'LENGTHUNIT',
    quantity: 'IfcQuantityLength',
    attribute: 'LengthValue',
    type: /LENGTHMEASURE$/i,
  },
  {
    dimension: 2,
    unit: 'AREAUNIT',
    quantity: 'IfcQuantityArea',
    attribute: 'AreaValue',
    type: /AREAMEASURE$/i,
  },
  {
    dimension: 3,
    unit: 'VOLUMEUNIT',
    quantity: 'IfcQuantityVolume',
    attribute: 'VolumeValue',
    type: /VOLUMEMEASURE$/i,
  },
] as const;

type Measure = (typeof MEASURES)[number];

/** In the file's units. A property that is a plain number has no unit to go by. */
export function numberIn(stated: Entity): [Measure, number] | undefined {
  const ofQuantity = MEASURES.find(({ quantity }) => stated.isA(quantity));
  if (ofQuantity) return [ofQuantity, stated.number(ofQuantity.attribute)];
  const nominal = stated.value('NominalValue');
  if (!(nominal instanceof Typed) || typeof nominal.value !== 'number') return undefined;
  const ofProperty = MEASURES.find(({ type }) => type.test(nominal.type));
  return ofProperty && [ofProperty, nominal.value];
}

/** From a value in its `own` unit, or else in the project's, to SI units. */
export function factorOf(
  file: IfcFile,
  { metres }: Units,
  own: Entity | undefined,
  measure: Measure,
): number | undefined {
  const unit = own ?? assignedUnit(file.all('IfcProject')[0], measure.unit);
  if (unit) return readUnit(unit).factor;
  // With no unit for areas, a file in millimetres may mean square metres or square millimetres.
  return metres === 1 ? 1 : undefined;
}

export function quantityReader(file: IfcFile, relations: Relations, units: Units): Model['quantitiesOf'] {
  const hasQuantities = file.indicesOf('IfcElementQuantity').length > 0;
  const defaults = new Map<Measure, number | undefined>();
  const read = (stated: Entity, name: string): Quantity | undefined => {
    const [measure, number] = numberIn(stated) ?? [];
    if (!measure || number === undefined) return undefined;
    if (!defaults.has(measure))
      defaults.set(measure, valueOf(attempt(() => factorOf(file, units, undefined, measure))));
    const own = stated.optionalEntity('Unit');
    const factor = own ? factorOf(file, units, own, measure) : defaults.get(measure);
    return factor === undefined
      ? undefined
      : { entity: stated.ref, name, dimension: measure.dimension, value: number * factor };
  };
  return ({ entity, kind }, isWanted) => {
    if (!hasQuantities && kind !== 'space') return NONE;
    const quantities: Quantity[] = [];
    for (const set of relations.propertySets.of(file.byId(entity.id))) {
      const list = set.isA('IfcElementQuantity')
        ? 'Quantities'
        : kind === 'space' && set.isA('IfcPropertySet') && 'HasProperties';
      for (const stated of list ? membersOf(set, list) : NONE) {
        const name = stated.text('Name') ?? '';
        const quantity = isWanted(name) && valueOf(attempt(() => read(stated, name)));
        if (quantity) quantities.push(quantity);
      }
    }
    return quantities;
  };
}

import { Kind } from '../../step/tape.js';
import type { IfcFile } from '../file/ifc-file.js';
import { entityRule, named, target, type EntityRule } from './entity-rule.js';

/** Up to this many names, a search of the list is quicker than making a set. */
const FEW = 32;

function repeated(names: readonly string[]): string | undefined {
  if (names.length > FEW) {
    const seen = new Set<string>();
    return names.find((name) => seen.size === seen.add(name).size);
  }
  for (let i = 1; i < names.length; i++)
    for (let k = 0; k < i; k++) if (names[k] === names[i]) return names[i];
  return undefined;
}

/** Adds the names of the instances of `type` that the value at `start` refers to. It makes no `Entity`, for speed. */
function addNames(names: string[], file: IfcFile, start: number, type: string): void {
  if (start < 0) return;
  const { tape, decoder } = file.step;
  for (let token = start, end = tape.after(start); token < end; token++) {
    const index = tape.payloads[token]!;
    if (tape.kinds[token] !== Kind.Reference || !file.isA(index, type)) continue;
    const nameToken = file.tokenOf(index, 'Name');
    const name = nameToken < 0 ? undefined : decoder.text(nameToken);
    if (name !== undefined) names.push(name);
  }
}

function uniqueNames(entity: string, attribute: string, member: string): EntityRule {
  return entityRule(entity, 'where-other', (owner) => {
    const names: string[] = [];
    addNames(names, owner.file, owner.token(attribute), member);
    const name = repeated(names);
    return name !== undefined && `has the name ${JSON.stringify(name)} more than once among its ${attribute}`;
  });
}

function uniqueSetNames(file: IfcFile): EntityRule {
  const definitions = file.referrers('IfcRelDefinesByProperties', 'RelatedObjects');
  return entityRule('IfcObject', 'where-other', (object) => {
    const names: string[] = [];
    for (const index of definitions.of(object.index))
      addNames(names, file, file.tokenOf(index, 'RelatingPropertyDefinition'), 'IfcPropertySet');
    const name = repeated(names);
    return name !== undefined && `has more than one property set named ${JSON.stringify(name)}`;
  });
}

const QUANTITIES: [entity: string, attribute: string, unitType?: string][] = [
  ['IfcQuantityLength', 'LengthValue', 'LENGTHUNIT'],
  ['IfcQuantityArea', 'AreaValue', 'AREAUNIT'],
  ['IfcQuantityVolume', 'VolumeValue', 'VOLUMEUNIT'],
  ['IfcQuantityWeight', 'WeightValue', 'MASSUNIT'],
  ['IfcQuantityTime', 'TimeValue', 'TIMEUNIT'],
  ['IfcQuantityCount', 'CountValue'],
];

const QUANTITY_RULES = QUANTITIES.map(([entity, attribute, unitType]) =>
  entityRule(entity, 'where-other', (quantity) => {
    const value = quantity.optionalNumber(attribute) ?? 0;
    if (value < 0)
      return `has ${value} as ${attribute} of ${JSON.stringify(quantity.text('Name') ?? '')}, expected 0 or more`;
    const unit = unitType ? target(quantity, 'Unit', 'IfcNamedUnit') : undefined;
    return (
      unit &&
      unit.enumeration('UnitType') !== unitType &&
      `has ${named(unit)} as Unit, which is no ${unitType}`
    );
  }),
);

export function propertySetClauses(file: IfcFile): EntityRule[] {
  const inEverySchema = [
    ...QUANTITY_RULES,
    uniqueNames('IfcPropertySet', 'HasProperties', 'IfcProperty'),
    uniqueNames('IfcComplexProperty', 'HasProperties', 'IfcProperty'),
  ];
  if (file.schema.name === 'IFC2X3') return inEverySchema;
  return [
    ...inEverySchema,
    uniqueNames('IfcElementQuantity', 'Quantities', 'IfcPhysicalQuantity'),
    uniqueNames('IfcPhysicalComplexQuantity', 'HasQuantities', 'IfcPhysicalQuantity'),
    uniqueNames('IfcPropertySetTemplate', 'HasPropertyTemplates', 'IfcPropertyTemplate'),
    uniqueNames('IfcComplexPropertyTemplate', 'HasPropertyTemplates', 'IfcPropertyTemplate'),
    uniqueNames('IfcTypeObject', 'HasPropertySets', 'IfcPropertySet'),
    uniqueSetNames(file),
  ];
}

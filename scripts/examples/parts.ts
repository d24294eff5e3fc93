// Instances that every example needs. A relationship's key is its subject's, and what it gives the subject.
import { TIME_STAMP, typed, type Instance, type Instances } from './draft.js';
import { axes } from './shapes.js';

const siUnit = (UnitType: string, Name: string): Instance => ({ is: 'IfcSIUnit', UnitType, Name });

/** A project in metres, with a site and a building. */
export function projectOf(name: string): Instances {
  const author = { is: 'IfcPerson', FamilyName: 'Generated' };
  return {
    author,
    maker: { is: 'IfcOrganization', Name: 'bpea-test' },
    history: {
      is: 'IfcOwnerHistory',
      OwningUser: { is: 'IfcPersonAndOrganization', ThePerson: 'author', TheOrganization: 'maker' },
      OwningApplication: {
        is: 'IfcApplication',
        ApplicationDeveloper: 'maker',
        Version: '1',
        ApplicationFullName: 'bpea-test example writer',
        ApplicationIdentifier: 'bpea-test',
      },
      ChangeAction: 'NOCHANGE',
      CreationDate: TIME_STAMP,
    },
    metre: siUnit('LENGTHUNIT', 'METRE'),
    'square metre': siUnit('AREAUNIT', 'SQUARE_METRE'),
    'cubic metre': siUnit('VOLUMEUNIT', 'CUBIC_METRE'),
    units: { is: 'IfcUnitAssignment', Units: ['metre', 'square metre', 'cubic metre'] },
    origin: axes([0, 0, 0]),
    up: { is: 'IfcDirection', DirectionRatios: [0, 0, 1] },
    context: {
      is: 'IfcGeometricRepresentationContext',
      ContextType: 'Model',
      CoordinateSpaceDimension: 3,
      Precision: 1e-5,
      WorldCoordinateSystem: 'origin',
    },
    project: {
      is: 'IfcProject',
      Name: name,
      LongName: name,
      RepresentationContexts: ['context'],
      UnitsInContext: 'units',
    },
    ...place('site', 'project', { is: 'IfcSite', Name: 'Site' }),
    ...place('building', 'site', { is: 'IfcBuilding', Name: name }),
  };
}

/** A unit that is `factor` times the unit under the key `base`. */
export function unitOf(
  Name: string,
  UnitType: 'LENGTHUNIT' | 'AREAUNIT',
  factor: number,
  base: string,
): Instance {
  const isLength = UnitType === 'LENGTHUNIT';
  const others = [
    'Mass',
    'Time',
    'ElectricCurrent',
    'ThermodynamicTemperature',
    'AmountOfSubstance',
    'LuminousIntensity',
  ];
  return {
    is: 'IfcConversionBasedUnit',
    Dimensions: {
      is: 'IfcDimensionalExponents',
      LengthExponent: isLength ? 1 : 2,
      ...Object.fromEntries(others.map((name) => [`${name}Exponent`, 0])),
    },
    UnitType,
    Name,
    ConversionFactor: {
      is: 'IfcMeasureWithUnit',
      ValueComponent: typed(isLength ? 'IfcLengthMeasure' : 'IfcAreaMeasure', factor),
      UnitComponent: base,
    },
  };
}

export const partOf = (key: string, whole: string): Instances => ({
  [`${key}: whole`]: { is: 'IfcRelAggregates', RelatingObject: whole, RelatedObjects: [key] },
});
export const within = (key: string, place: string): Instances => ({
  [`${key}: container`]: {
    is: 'IfcRelContainedInSpatialStructure',
    RelatedElements: [key],
    RelatingStructure: place,
  },
});
export const declared = (key: string): Instances => ({
  [`${key}: declared`]: { is: 'IfcRelDeclares', RelatingContext: 'project', RelatedDefinitions: [key] },
});
export const ofType = (key: string, type: string): Instances => ({
  [`${key}: type`]: { is: 'IfcRelDefinesByType', RelatedObjects: [key], RelatingType: type },
});

/** A site, a building, a storey or a space, under its whole. */
export function place(key: string, whole: string, instance: Instance): Instances {
  return { [key]: { CompositionType: 'ELEMENT', ...instance }, ...partOf(key, whole) };
}

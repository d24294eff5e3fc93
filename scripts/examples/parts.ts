// Instances that every example needs. A relationship's key is its subject's, and what it gives the subject.
import type { Vec3 } from '../../src/geometry/vector.js';
import { Typed } from '../../src/step/values.js';
import { TIME_STAMP, typed, type Instance, type Value } from './draft.js';

type Instances = Record<string, Instance>;

const point = (Coordinates: readonly number[]): Instance => ({ is: 'IfcCartesianPoint', Coordinates });
const axes = (origin: Vec3): Instance => ({ is: 'IfcAxis2Placement3D', Location: point(origin) });
export const at = (origin: Vec3): Instance => ({ is: 'IfcLocalPlacement', RelativePlacement: axes(origin) });
export const siUnit = (UnitType: string, Name: string): Instance => ({ is: 'IfcSIUnit', UnitType, Name });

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

/** The set's key is `owner/name`, and a member's `owner/its name`. */
function setOf(owner: string, Name: string, members: Instance[], is: string, list: string): Instances {
  const keyed = Object.fromEntries(members.map((member) => [`${owner}/${member.Name as string}`, member]));
  return { ...keyed, [`${owner}/${Name}`]: { is, Name, [list]: Object.keys(keyed) } };
}

/** A property set that is attached to nothing yet, as a type's is. Bare text is a label. */
export function propertySet(owner: string, name: string, values: Record<string, Value>): Instances {
  const members = Object.entries(values).map(([Name, value]): Instance =>
    typeof value === 'string' || value instanceof Typed
      ? {
          is: 'IfcPropertySingleValue',
          Name,
          NominalValue: typeof value === 'string' ? typed('IfcLabel', value) : value,
        }
      : { ...(value as Instance), Name },
  );
  return setOf(owner, name, members, 'IfcPropertySet', 'HasProperties');
}

export function quantitySet(
  owner: string,
  name: string,
  values: Record<string, [kind: string, value: number]>,
): Instances {
  const members = Object.entries(values).map(([Name, [kind, value]]) => ({
    is: `IfcQuantity${kind}`,
    Name,
    [`${kind}Value`]: value,
  }));
  return setOf(owner, name, members, 'IfcElementQuantity', 'Quantities');
}

function attached(owner: string, name: string, set: Instances): Instances {
  const key = `${owner}/${name}`;
  return {
    ...set,
    [`${owner}: ${name}`]: {
      is: 'IfcRelDefinesByProperties',
      RelatedObjects: [owner],
      RelatingPropertyDefinition: key,
    },
  };
}

export const properties: typeof propertySet = (owner, name, values) =>
  attached(owner, name, propertySet(owner, name, values));
export const quantities: typeof quantitySet = (owner, name, values) =>
  attached(owner, name, quantitySet(owner, name, values));

export function representation(identifier: string, type: string, item: Instance): Instance {
  return {
    is: 'IfcShapeRepresentation',
    ContextOfItems: 'context',
    RepresentationIdentifier: identifier,
    RepresentationType: type,
    Items: [item],
  };
}

export function polyline(...points: (readonly number[])[]): Instance {
  return { is: 'IfcPolyline', Points: points.map(point) };
}

/** A box from its least corner. */
export function block(identifier: string, [x, y, z]: Vec3, [XDim, YDim, Depth]: Vec3): Instance {
  const centre = [x + XDim / 2, y + YDim / 2].map((value) => Number(value.toFixed(6)));
  return representation(identifier, 'SweptSolid', {
    is: 'IfcExtrudedAreaSolid',
    SweptArea: {
      is: 'IfcRectangleProfileDef',
      ProfileType: 'AREA',
      Position: { is: 'IfcAxis2Placement2D', Location: point(centre) },
      XDim,
      YDim,
    },
    Position: axes([0, 0, z]),
    ExtrudedDirection: 'up',
    Depth,
  });
}

/** Gives a product its placement and representations, whose keys are `key/identifier`. */
export function shaped(key: string, instance: Instance, origin: Vec3, ...shapes: Instance[]): Instances {
  const keyed = Object.fromEntries(
    shapes.map((shape) => [`${key}/${shape.RepresentationIdentifier as string}`, shape]),
  );
  const Representation = { is: 'IfcProductDefinitionShape', Representations: Object.keys(keyed) };
  return { ...keyed, [key]: { ...instance, ObjectPlacement: at(origin), Representation } };
}

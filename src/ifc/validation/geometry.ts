import type { Entity } from '../file/entity.js';
import type { Coordinates } from '../shapes/coordinates.js';
import { readDirection } from '../shapes/directions.js';
import { isIn2D, isIn3D } from './dimensions.js';
import { entityRule, named, target, targets, type EntityRule } from './entity-rule.js';

const ITEM = 'IfcRepresentationItem';

const where = (entity: string, breach: EntityRule['breach']): EntityRule =>
  entityRule(entity, 'where-geometry', breach);

function inDimension(entity: string, wanted: 2 | 3, ...attributes: string[]): EntityRule {
  return where(entity, (instance) => {
    for (const attribute of attributes) {
      const odd = target(instance, attribute, ITEM, wanted === 2 ? isIn3D : isIn2D);
      if (odd) return `has ${named(odd)} as ${attribute}, which is not in ${wanted}D`;
    }
  });
}

function ofOneDimension(entity: string, attribute: string): EntityRule {
  return where(entity, (instance) => {
    const isMixed = target(instance, attribute, ITEM, isIn3D) && target(instance, attribute, ITEM, isIn2D);
    return isMixed && `mixes 2D and 3D among its ${attribute}`;
  });
}

function atLeast(entity: string, attribute: string, least: number): EntityRule {
  return where(entity, (instance) => {
    const length = instance.file.step.tape.count(instance.listToken(attribute));
    if (length > 0 && length < least)
      instance.badValue(
        attribute,
        `has ${length} as the number of its ${attribute}, expected ${least} or more.`,
      );
  });
}

function placementClauses(coordinates: Coordinates): EntityRule[] {
  const is3D = (placement?: Entity): boolean =>
    !!target(placement, 'RelativePlacement', 'IfcAxis2Placement3D');
  return [
    where('IfcDirection', (direction) => void readDirection(direction)),
    inDimension('IfcAxis2Placement2D', 2, 'Location', 'RefDirection'),
    inDimension('IfcAxis2Placement3D', 3, 'Location', 'Axis', 'RefDirection'),
    inDimension('IfcAxis1Placement', 3, 'Location', 'Axis'),
    where('IfcAxis2Placement3D', (placement) => {
      if (placement.isSet('Axis') && placement.isSet('RefDirection')) coordinates.frame(placement);
    }),
    // The missing direction has a default, so every reader agrees on the placement.
    entityRule(
      'IfcAxis2Placement3D',
      'where-other',
      (placement) =>
        placement.isSet('Axis') !== placement.isSet('RefDirection') &&
        'has only one of Axis and RefDirection, expected both or neither',
    ),
    where('IfcLocalPlacement', (placement) => {
      const parent = target(placement, 'PlacementRelTo', 'IfcLocalPlacement');
      return (
        is3D(placement) &&
        !!target(parent, 'RelativePlacement', 'IfcAxis2Placement2D') &&
        'is in 3D, but relative to a placement in 2D'
      );
    }),
    where('IfcCartesianTransformationOperator', (operator) => void coordinates.operator(operator)),
    where('IfcProduct', (product) => {
      const shape = target(product, 'Representation', 'IfcProductDefinitionShape');
      return shape && !product.isSet('ObjectPlacement') && 'has a shape, but no ObjectPlacement';
    }),
  ];
}

const CURVE_RULES = [
  atLeast('IfcPolyline', 'Points', 2),
  atLeast('IfcPolyLoop', 'Polygon', 3),
  ofOneDimension('IfcPolyline', 'Points'),
  ofOneDimension('IfcCompositeCurve', 'Segments'),
  where('IfcCompositeCurveSegment', (segment) => {
    const parent = target(segment, 'ParentCurve', 'IfcCurve');
    return (
      parent &&
      !parent.isA('IfcBoundedCurve') &&
      `has ${named(parent)} as ParentCurve, which is not a bounded curve`
    );
  }),
  // The code only describes the joints; the points decide the shape.
  entityRule(
    'IfcCompositeCurve',
    'where-other',
    (curve) =>
      targets(curve, 'Segments', 'IfcCompositeCurveSegment')
        .slice(0, -1)
        .some((segment) => segment.enumeration('Transition') === 'DISCONTINUOUS') &&
      'has a DISCONTINUOUS segment before its last',
  ),
];

const PROFILE_RULES = [
  inDimension('IfcArbitraryClosedProfileDef', 2, 'OuterCurve', 'InnerCurves'),
  where('IfcArbitraryClosedProfileDef', (profile) => {
    const line = target(profile, 'OuterCurve', 'IfcLine') ?? target(profile, 'InnerCurves', 'IfcLine');
    return line && `is bounded by ${named(line)}, which cannot close`;
  }),
];

const SOLID_RULES = [
  where('IfcSweptAreaSolid', (solid) => {
    const profile = target(solid, 'SweptArea', 'IfcProfileDef');
    return (
      profile?.enumeration('ProfileType') === 'CURVE' &&
      `sweeps ${named(profile)} of type CURVE, expected AREA`
    );
  }),
  where('IfcExtrudedAreaSolid', (solid) => {
    const z = readDirection(solid.entity('ExtrudedDirection', 'IfcDirection'))[2];
    return z === 0 && 'has its ExtrudedDirection in the plane of its profile, so it has no volume';
  }),
  where('IfcBooleanClippingResult', (clipping) => {
    const first = target(clipping, 'FirstOperand', ITEM);
    const second = target(clipping, 'SecondOperand', ITEM);
    const operator = clipping.enumeration('Operator');
    if (operator === 'UNION' || operator === 'INTERSECTION')
      return `has the Operator ${operator}, expected DIFFERENCE`;
    if (
      first &&
      !['IfcSweptAreaSolid', 'IfcSweptDiskSolid', 'IfcBooleanClippingResult'].some((type) => first.isA(type))
    )
      return `clips ${named(first)}, expected a swept solid or another clipping`;
    return second && !second.isA('IfcHalfSpaceSolid') && `clips with ${named(second)}, expected a half space`;
  }),
  inDimension('IfcPolygonalBoundedHalfSpace', 2, 'PolygonalBoundary'),
];

const POSITIVE_LENGTHS = [
  ['IfcExtrudedAreaSolid', 'Depth'],
  ['IfcRectangleProfileDef', 'XDim'],
  ['IfcRectangleProfileDef', 'YDim'],
  ['IfcCircleProfileDef', 'Radius'],
  ['IfcCircle', 'Radius'],
] as const;

export function geometryClauses(coordinates: Coordinates): EntityRule[] {
  const lengths = POSITIVE_LENGTHS.map(([entity, attribute]) =>
    where(entity, (instance) => void coordinates.positiveLength(instance, attribute)),
  );
  return [...placementClauses(coordinates), ...CURVE_RULES, ...PROFILE_RULES, ...SOLID_RULES, ...lengths];
}

import { Kind } from '../../step/tape.js';
import type { Entity } from '../entity.js';
import { target } from './clause.js';

const MAX_STEPS = 16;

/** Where each kind of item takes its dimension from. */
const SOURCES: [entity: string, attribute: string][] = [
  ['IfcPolyline', 'Points'],
  ['IfcIndexedPolyCurve', 'Points'],
  ['IfcCompositeCurve', 'Segments'],
  ['IfcCompositeCurveSegment', 'ParentCurve'],
  ['IfcTrimmedCurve', 'BasisCurve'],
  ['IfcConic', 'Position'],
  ['IfcLine', 'Pnt'],
  ['IfcVector', 'Orientation'],
];

/** The schema's derived attribute Dim, or nothing where it cannot be told. */
export function dimensionOf(item: Entity | undefined, steps = 0): number | undefined {
  if (!item || steps > MAX_STEPS) return undefined;
  const { tape } = item.file.step;
  const numbers = item.token(item.type === 'IfcDirection' ? 'DirectionRatios' : 'Coordinates');
  if (numbers >= 0 && tape.kinds[numbers] === Kind.List) return tape.count(numbers);
  if (item.isA('IfcAxis2Placement2D') || item.isA('IfcCartesianPointList2D')) return 2;
  if (item.isA('IfcAxis2Placement3D') || item.isA('IfcCartesianPointList3D')) return 3;
  const source = SOURCES.find(([entity]) => item.isA(entity));
  return source && dimensionOf(target(item, source[1], 'IfcRepresentationItem'), steps + 1);
}

/** Whether it is known to be in 2D or 3D, and in the other. Any further dimension is a fault of the item itself. */
export function differsInDimension(item: Entity | undefined, wanted: number): boolean {
  return dimensionOf(item) === 5 - wanted;
}

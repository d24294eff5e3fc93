import type { Triangle } from '../../geometry/polygons/polygon.js';
import { combine, UNION, type Operation } from '../../geometry/solids/boolean.js';
import { subtractHalfSpace, type HalfSpace } from '../../geometry/solids/half-space.js';
import { isBalanced } from '../../geometry/solids/orient.js';
import { facingOutward } from '../../geometry/solids/skin.js';
import type { Entity } from '../file/entity.js';
import { unsupported } from '../file/faults.js';
import { enter, type Trail } from '../file/trail.js';
import { readHalfSpace } from './bodies.js';
import type { Coordinates } from './coordinates.js';
import { readPolygonalFaceSet, readTriangulatedFaceSet } from './face-sets.js';
import { readPrimitive } from './primitives.js';
import { readBrep, readSurfaceModel } from './shells.js';
import { readExtrudedSolid, readRevolvedSolid, readSweptDisk } from './swept-solids.js';

/** Booleans that share their operands can multiply without bound. */
const MAX_OPERANDS = 2000;

/** By exact class, since a subtype such as a tapered extrusion has another shape than its parent. */
const READERS = new Map([
  ['IfcAdvancedBrep', readBrep],
  ['IfcAdvancedBrepWithVoids', readBrep],
  ['IfcBlock', readPrimitive],
  ['IfcExtrudedAreaSolid', readExtrudedSolid],
  ['IfcFaceBasedSurfaceModel', readSurfaceModel],
  ['IfcFacetedBrep', readBrep],
  ['IfcFacetedBrepWithVoids', readBrep],
  ['IfcPolygonalFaceSet', readPolygonalFaceSet],
  ['IfcRectangularPyramid', readPrimitive],
  ['IfcRevolvedAreaSolid', readRevolvedSolid],
  ['IfcRightCircularCone', readPrimitive],
  ['IfcRightCircularCylinder', readPrimitive],
  ['IfcShellBasedSurfaceModel', readSurfaceModel],
  ['IfcSphere', readPrimitive],
  ['IfcSweptDiskSolid', readSweptDisk],
  ['IfcSweptDiskSolidPolygonal', readSweptDisk],
  ['IfcTriangulatedFaceSet', readTriangulatedFaceSet],
  ['IfcTriangulatedIrregularNetwork', readTriangulatedFaceSet],
]);

const OPERATIONS = new Map<string | undefined, Operation>([
  ['DIFFERENCE', (inFirst, inSecond) => inFirst && !inSecond],
  ['INTERSECTION', (inFirst, inSecond) => inFirst && inSecond],
  ['UNION', UNION],
]);

function clip(result: Entity, surface: Triangle[], halfSpace: HalfSpace): Triangle[] {
  const operator = result.enumeration('Operator');
  if (operator === 'DIFFERENCE') return subtractHalfSpace(surface, halfSpace);
  if (operator === 'UNION' || halfSpace.bound) throw unsupported(result.ref);
  return subtractHalfSpace(surface, { ...halfSpace, agreement: !halfSpace.agreement });
}

/** The surface of a solid, in metres. Throws if it holds, at any depth, a kind that we do not evaluate. */
export function readSolid(item: Entity, coordinates: Coordinates): Triangle[] {
  let operands = 0;
  const read = (solid: Entity, trail: Trail): Triangle[] => {
    if (++operands > MAX_OPERANDS) throw unsupported(item.ref, `has more than ${MAX_OPERANDS} operands`);
    if (solid.isA('IfcCsgSolid')) return read(solid.entity('TreeRootExpression'), enter(trail, solid));
    if (!solid.isA('IfcBooleanResult')) {
      const reader = READERS.get(solid.type);
      if (!reader) throw unsupported(solid.ref);
      return reader(solid, coordinates);
    }
    const operation = OPERATIONS.get(solid.enumeration('Operator'));
    if (!operation) throw solid.misses('Operator', 'DIFFERENCE, INTERSECTION or UNION');
    const closed = (operand: Entity): Triangle[] => {
      const surface = read(operand, enter(trail, solid));
      if (!isBalanced(surface))
        throw unsupported(operand.ref, 'is not evaluated as an operand: it is not closed');
      return facingOutward(surface);
    };
    const first = closed(solid.entity('FirstOperand'));
    const second = solid.entity('SecondOperand');
    if (second.isA('IfcHalfSpaceSolid')) return clip(solid, first, readHalfSpace(second, coordinates));
    const result = combine(first, closed(second), operation);
    if (!result) throw unsupported(solid.ref, 'is too intricate to evaluate');
    return result;
  };
  return read(item, []);
}

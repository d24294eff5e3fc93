import { remembered } from '../../collections.js';
import { Kind } from '../../step/tape.js';
import type { IfcFile } from '../file/ifc-file.js';
import type { EntityDefinition } from '../file/schema.js';
import { target } from './entity-rule.js';

const MAX_STEPS = 16;

/** The dimension of each kind of item, or the attribute that it comes from. */
const SOURCES: [entity: string, source: number | string][] = [
  ['IfcAxis2Placement2D', 2],
  ['IfcCartesianPointList2D', 2],
  ['IfcAxis2Placement3D', 3],
  ['IfcCartesianPointList3D', 3],
  ['IfcPolyline', 'Points'],
  ['IfcIndexedPolyCurve', 'Points'],
  ['IfcCompositeCurve', 'Segments'],
  ['IfcCompositeCurveSegment', 'ParentCurve'],
  ['IfcTrimmedCurve', 'BasisCurve'],
  ['IfcConic', 'Position'],
  ['IfcLine', 'Pnt'],
  ['IfcVector', 'Orientation'],
];

const sources = new WeakMap<EntityDefinition, number | string | null>();

function sourceOf(definition: EntityDefinition): number | string | null {
  return remembered(
    sources,
    definition,
    () => SOURCES.find(([entity]) => definition.classes.has(entity))?.[1] ?? null,
  );
}

/** The schema's derived attribute Dim, or nothing where it cannot be told. */
function dimensionOf(file: IfcFile, index: number, steps = 0): number | undefined {
  const definition = file.definitionAt(index);
  const { name } = definition;
  if (name === 'IfcCartesianPoint' || name === 'IfcDirection') {
    const { tape, instances } = file.step;
    const numbers = tape.item(instances.token(index), 0);
    return numbers >= 0 && tape.kinds[numbers] === Kind.List ? tape.count(numbers) : undefined;
  }
  const source = sourceOf(definition);
  if (typeof source !== 'string') return source ?? undefined;
  const next = target(file.at(index), source, 'IfcRepresentationItem');
  return next && steps < MAX_STEPS ? dimensionOf(file, next.index, steps + 1) : undefined;
}

// Any further dimension is a fault of the item itself.
export const isIn2D = (file: IfcFile, index: number): boolean => dimensionOf(file, index) === 2;
export const isIn3D = (file: IfcFile, index: number): boolean => dimensionOf(file, index) === 3;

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

const countsByFile = new WeakMap<IfcFile, Uint8Array>();

/** How many numbers each point and direction has, by index. Looking one up where it is used would wait for the memory. */
function countNumbers(file: IfcFile): Uint8Array {
  const { tape, instances } = file.step;
  const counts = new Uint8Array(instances.size);
  for (const keyword of ['IFCCARTESIANPOINT', 'IFCDIRECTION'])
    for (const index of instances.ofType(keyword)) {
      const numbers = tape.item(instances.token(index), 0);
      if (numbers >= 0 && tape.kinds[numbers] === Kind.List) counts[index] = Math.min(tape.count(numbers), 4);
    }
  return counts;
}

/** The schema's derived attribute Dim, or nothing where it cannot be told. */
function dimensionOf(file: IfcFile, index: number, steps = 0): number | undefined {
  let counts = countsByFile.get(file);
  if (!counts) countsByFile.set(file, (counts = countNumbers(file)));
  if (counts[index]) return counts[index];
  const source = sourceOf(file.definitionAt(index));
  if (typeof source !== 'string') return source ?? undefined;
  const next = target(file.at(index), source, 'IfcRepresentationItem');
  return next && steps < MAX_STEPS ? dimensionOf(file, next.index, steps + 1) : undefined;
}

// Any further dimension is a fault of the item itself.
export const isIn2D = (file: IfcFile, index: number): boolean => dimensionOf(file, index) === 2;
export const isIn3D = (file: IfcFile, index: number): boolean => dimensionOf(file, index) === 3;

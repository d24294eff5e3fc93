import { maxBy, sumBy } from '../../../collections.js';
import type { Facets } from '../../../criteria/case-criteria.js';
import type { Measures } from '../../../findings/measures.js';
import { fail, type CriterionResult } from '../../../findings/rule-result.js';
import { rounded } from '../../../findings/wording.js';
import { arcLength, placeOnArc } from '../../../geometry/curves/facets.js';
import { alongArc } from '../../../geometry/curves/loop.js';
import { IDENTITY, toLocal, transformPoint, type Frame } from '../../../geometry/frame.js';
import { areaOf, type Face } from '../../../geometry/polygons/polygon.js';
import { Region } from '../../../geometry/polygons/region.js';
import { distance2, dropZ, lift, mean, type Vec2 } from '../../../geometry/vector.js';
import type { Boundary } from '../../../model/building.js';

export interface Facet {
  boundary: Boundary;
  face: Face;
  /** Each corner on the unrolled surface: its distance along the arc, and along the sweep. */
  unrolled: Vec2[];
  /** How far each corner is off the surface. */
  offsets: number[];
}

export function unroll(shape: Facets, frame: Frame, boundary: Boundary, face: Face): Facet {
  const total = arcLength(shape.start, shape.arc);
  const corners = face.outer
    .map((point) => toLocal(frame, point))
    .map((point) => ({ ...placeOnArc(shape.start, shape.arc, dropZ(point)), z: point[2] }));
  const offsets = corners.map(({ along, off, z }) =>
    Math.max(Math.abs(off), -along, along - total, -z, z - shape.depth),
  );
  return { boundary, face, unrolled: corners.map(({ along, z }) => [along, z]), offsets };
}

/** A failure if the facets leave some of the surface open, or cover some twice. */
export function checkCover(
  measures: Measures,
  shape: Facets,
  frame: Frame,
  facets: readonly Facet[],
): CriterionResult | undefined {
  const { tolerance } = measures;
  const total = arcLength(shape.start, shape.arc);
  const regions = facets.map(({ unrolled }) => Region.of(unrolled));
  const cores = regions.map((region) => region.grow(-tolerance / 2));
  const gaps = Region.of([
    [0, 0],
    [total, 0],
    [total, shape.depth],
    [0, shape.depth],
  ]).minus(Region.union(regions));
  if (gaps.isWiderThan(tolerance)) {
    const [along, z] = mean(maxBy(gaps.rings(IDENTITY).outers, areaOf)!);
    const where = transformPoint(frame, lift(alongArc(shape.start, shape.arc, along / total), z));
    const apart = (i: number): number =>
      Math.min(...facets[i]!.unrolled.map((corner) => distance2(corner, [along, z])));
    const beside = [...facets.keys()].sort((a, b) => apart(a) - apart(b)).slice(0, 2);
    // Of the gap's two neighbours, one that has slid away covers another facet.
    const hasSlid = (i: number): boolean =>
      cores[i]!.intersect(Region.union(cores.toSpliced(i, 1))).area() > 0;
    const [entity, ...related] = beside
      .sort((a, b) => Number(hasSlid(b)) - Number(hasSlid(a)))
      .map((i) => facets[i]!.boundary.entity);
    return fail(
      `The facets leave ${rounded(gaps.area(), 3)} m² of the curved surface open, around ${measures.point(where)}.`,
      { entity, related },
    );
  }
  const doubled = sumBy(cores, (core) => core.area()) - Region.union(cores).area();
  if (doubled <= tolerance * shape.depth) return undefined;
  const culprit = cores.findLastIndex(
    (core, i) => core.intersect(Region.union(cores.slice(0, i))).area() > 0,
  );
  return fail(`The facets cover ${rounded(doubled, 3)} m² of the curved surface twice.`, {
    entity: facets[culprit]?.boundary.entity,
  });
}

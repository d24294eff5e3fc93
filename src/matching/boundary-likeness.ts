import type { ExpectedBoundary, Facets } from '../criteria/case-criteria.js';
import { boundaryFrame } from '../criteria/expected-shapes.js';
import { arcLength, placeOnArc } from '../geometry/curves/facets.js';
import { toLocal } from '../geometry/frame.js';
import { areaVector, type Face } from '../geometry/polygons/polygon.js';
import { dot, dropZ, normalise } from '../geometry/vector.js';
import { statedLevel } from '../model/boundary-level.js';
import type { Boundary } from '../model/building.js';

export function liesOnCurve(
  expected: ExpectedBoundary,
  { start, arc, depth }: Facets,
  faces: readonly Face[],
  tolerance: number,
): boolean {
  const frame = boundaryFrame(expected);
  const isOnArc = ({ along, off }: { along: number; off: number }): boolean =>
    Math.abs(off) <= tolerance && along >= -tolerance && along <= arcLength(start, arc) + tolerance;
  const isFacet = ({ outer }: Face): boolean =>
    Math.abs(dot(normalise(areaVector(outer)), frame.z)) < 0.5 &&
    outer
      .map((point) => toLocal(frame, point))
      .every(
        (point) =>
          isOnArc(placeOnArc(start, arc, dropZ(point))) &&
          Math.abs(point[2] - depth / 2) <= depth / 2 + tolerance,
      );
  return faces.length > 0 && faces.every(isFacet);
}

/** Counts what would tell two boundaries in one place apart, such as a first-level one from a second-level one. */
export function unlikeness({ level, virtual, external }: ExpectedBoundary, actual: Boundary): number {
  return [
    level !== undefined && level !== statedLevel(actual),
    virtual !== undefined && virtual !== (actual.physical === 'VIRTUAL'),
    external !== undefined && external !== actual.internalOrExternal?.startsWith('EXTERNAL'),
  ].filter(Boolean).length;
}

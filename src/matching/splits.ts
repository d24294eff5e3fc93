import { groupBy } from '../collections.js';
import type { ExpectedBoundary } from '../criteria/case-criteria.js';
import { boundaryFrame, expectedRing, ringOf } from '../criteria/expected-shapes.js';
import { toLocal } from '../geometry/frame.js';
import type { Face, Ring } from '../geometry/polygons/polygon.js';
import { Region } from '../geometry/polygons/region.js';
import { dot } from '../geometry/vector.js';
import { isDoorOrWindow, type Boundary } from '../model/building.js';
import type { ElementMatches } from './element-matching.js';

/** A part of one face of a space that is covered, but by other pieces than expected. */
export interface Split {
  expected: ExpectedBoundary[];
  actual: Boundary[];
  outlines: Ring[];
}

interface Placed {
  boundary: Boundary;
  faces: Face[];
}

export function regionOf(boundary: ExpectedBoundary, seenFrom: ExpectedBoundary): Region {
  const { shape } = boundary;
  const holes = 'holes' in shape ? shape.holes.map((hole) => ringOf(hole, boundaryFrame(boundary))) : [];
  return Region.ofFace({ outer: expectedRing(boundary), holes }, boundaryFrame(seenFrom));
}

export function findSplits(
  matches: ElementMatches,
  missing: readonly ExpectedBoundary[],
  surplus: readonly Placed[],
): Split[] {
  const { tolerance } = matches;
  const planeOf = (one: ExpectedBoundary): string => {
    const { z, origin } = boundaryFrame(one);
    return [
      one.space.id,
      isDoorOrWindow(one.element) && one.element?.id,
      ...[...z, dot(z, origin)].map((value) => Math.round(value * 1000)),
    ].join();
  };
  const bySpace = groupBy(surplus, ({ boundary }) => boundary.space);
  const taken = new Set<Boundary>();
  return [...groupBy(missing, planeOf).values()].flatMap((group) => {
    const first = group[0]!;
    const frame = boundaryFrame(first);
    const wanted = Region.union(group.map((one) => regionOf(one, first)));
    // Doors and windows lie over their wall's boundary, and are no pieces of it.
    const isOfLayer = ({ element }: Boundary): boolean =>
      isDoorOrWindow(first.element)
        ? element === matches.actualOf(first.element)
        : !(element && 'kind' in element && isDoorOrWindow(element));
    const pieces = (bySpace.get(matches.actualOf(first.space)) ?? [])
      .filter(
        ({ boundary, faces }) =>
          !taken.has(boundary) &&
          isOfLayer(boundary) &&
          faces.every(({ outer }) => outer.every((point) => Math.abs(toLocal(frame, point)[2]) <= tolerance)),
      )
      .map(({ boundary, faces }) => ({
        boundary,
        faces,
        region: Region.union(faces.map((face) => Region.ofFace(face, frame))),
      }))
      .filter(({ region }) => region.intersect(wanted).isWiderThan(tolerance));
    const found = Region.union(pieces.map(({ region }) => region));
    const expected = group.filter((one) => regionOf(one, first).intersect(found).isWiderThan(tolerance));
    const covered = Region.union(expected.map((one) => regionOf(one, first)));
    const isSameArea =
      !covered.minus(found).isWiderThan(2 * tolerance) && !found.minus(covered).isWiderThan(2 * tolerance);
    if (expected.length === pieces.length || !isSameArea) return [];
    for (const { boundary } of pieces) taken.add(boundary);
    return [
      {
        expected,
        actual: pieces.map(({ boundary }) => boundary),
        outlines: pieces.flatMap(({ faces }) => faces.map(({ outer }) => outer)),
      },
    ];
  });
}

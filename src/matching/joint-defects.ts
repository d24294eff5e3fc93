import { maxBy } from '../collections.js';
import type { ExpectedElement } from '../criteria/case-criteria.js';
import { expectedSolid } from '../criteria/expected-shapes.js';
import { areaVector } from '../geometry/polygons/polygon.js';
import type { Solid } from '../geometry/solids/solid.js';
import { add, distance, interpolate, mean, normalise, scale, type Vec3 } from '../geometry/vector.js';
import type { Element } from '../model/building.js';
import type { Joint } from './joints.js';

export interface Side {
  wall: ExpectedElement;
  actual: Element;
  solids: Solid[];
  /** Where, within the joint, it differs from the report's wall. */
  strays: Vec3[];
}

interface Defect {
  side: Side;
  point: Vec3;
  gap: number;
  what: string;
}

function distanceToSurface(solids: readonly Solid[], point: Vec3): number {
  return Math.min(...solids.map((solid) => distance(point, solid.nearestOnSurface(point))));
}

/** Points within each face, since on an edge it cannot be told what lies in front. */
function facePoints(solids: readonly Solid[]): { point: Vec3; normal: Vec3 }[] {
  return solids
    .flatMap(({ triangles }) => triangles)
    .flatMap((triangle) => {
      const [centre, normal] = [mean(triangle), normalise(areaVector(triangle))];
      return [centre, ...triangle.map((corner) => interpolate(centre, corner, 0.6))].map((point) => ({
        point,
        normal,
      }));
    });
}

/** `neighbours` are the other walls that reach into the joint, as expected and as found. */
export function defectsOf(
  side: Side,
  joint: Joint,
  neighbours: { expected: Solid[]; actual: Solid[] },
  tolerance: number,
): Defect[] {
  const own = expectedSolid(side.wall)!;
  const expected = [own, ...neighbours.expected];
  const actual = [...side.solids, ...neighbours.actual];
  const beyond = (solids: Solid[], points: Vec3[], what: string): Defect[] =>
    points
      .filter((point) => !solids.some((solid) => solid.reaches(point, tolerance)))
      .map((point) => ({ side, point, what, gap: distanceToSurface(solids, point) }));
  const isWithinWalls = (point: Vec3): boolean =>
    expected.some((solid) => solid.reaches(point, tolerance / 100));
  const buried = facePoints(side.solids)
    .filter(({ point }) => joint.distanceTo(point) <= tolerance && !own.touches(point, tolerance))
    .filter(({ point, normal }) =>
      [1.5, -1.5].every((steps) => isWithinWalls(add(point, scale(normal, steps * tolerance)))),
    )
    .filter(({ point }) => side.solids.filter((solid) => solid.touches(point, tolerance)).length === 1)
    .map(({ point }) => point);
  return [
    ...beyond(expected, side.strays, 'sticks out of the corner'),
    ...beyond(actual, side.strays, 'leaves the corner unfilled'),
    ...beyond(neighbours.actual, buried, 'leaves a gap in the corner'),
  ];
}

/** Both walls may fill a corner. An overlap of a few centimetres is no kind of join, but a wall that is too long. */
export function sliverOverlap(
  sides: Side[],
  bodies: Solid[][],
  what: string,
  joint: Joint,
  tolerance: number,
): Defect | undefined {
  const overlaps = sides.flatMap((side, i) => {
    const other = bodies[1 - i]!;
    return side.strays
      .filter(
        (point) =>
          bodies[i]!.some((solid) => solid.touches(point, tolerance)) &&
          other.some((solid) => solid.contains(point)),
      )
      .map((point) => ({
        side,
        point,
        what,
        gap: distanceToSurface(other, point),
      }));
  });
  const deepest = maxBy(overlaps, ({ gap }) => gap);
  return deepest && deepest.gap > tolerance && deepest.gap < joint.thinnest / 5 ? deepest : undefined;
}

import { append, gather, maxBy } from '../collections.js';
import type { ExpectedElement } from '../criteria/case-criteria.js';
import { expectedSolid } from '../criteria/expected-shapes.js';
import { hasArcs } from '../geometry/curves/loop.js';
import { transformVector } from '../geometry/frame.js';
import { areaVector } from '../geometry/polygons/polygon.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import type { Solid } from '../geometry/solids/solid.js';
import { cross, dot, length, normalise, ORIGIN, type Vec3 } from '../geometry/vector.js';

/** The space between the two faces of a straight wall, continued without end. */
interface Strip {
  normal: Vec3;
  from: number;
  to: number;
}

interface StraightWall {
  wall: ExpectedElement;
  solid: Solid;
  strip: Strip;
}

/** Where two walls meet at an angle: the part of the plan that either of them could fill. */
export class Joint {
  readonly walls: readonly [ExpectedElement, ExpectedElement];
  readonly solids: readonly [Solid, Solid];
  readonly thinnest: number;
  private readonly strips: readonly Strip[];

  constructor(a: StraightWall, b: StraightWall) {
    this.walls = [a.wall, b.wall];
    this.solids = [a.solid, b.solid];
    this.strips = [a.strip, b.strip];
    this.thinnest = Math.min(...this.strips.map(({ from, to }) => to - from));
  }

  distanceTo(point: Vec3): number {
    return Math.max(
      0,
      ...this.strips.flatMap(({ normal, from, to }) => [from - dot(normal, point), dot(normal, point) - to]),
    );
  }
}

/** Walls that meet at less than about 10° run on rather than join. */
const LEAST_SINE = 0.17;

function asStraightWall(wall: ExpectedElement): StraightWall[] {
  const { kind, body, frame } = wall;
  const solid = kind === 'wall' ? expectedSolid(wall) : undefined;
  if (
    !solid ||
    (body && hasArcs(body.area.outer) && Math.abs(transformVector(frame, body.position.z)[2]) > 0.5)
  )
    return [];
  const upright = solid.mesh
    .triangles()
    .map(areaVector)
    .filter((vector) => Math.abs(normalise(vector)[2]) < 0.01);
  const largest = maxBy(upright, length);
  if (!largest) return [];
  const normal = normalise(largest);
  const { min, max } = solid.mesh.extentIn({ origin: ORIGIN, x: normal, y: normal, z: normal });
  return [{ wall, solid, strip: { normal, from: min[0], to: max[0] } }];
}

function meet(a: StraightWall, b: StraightWall, tolerance: number): boolean {
  const sharedHeight =
    Math.min(a.solid.box.max[2], b.solid.box.max[2]) - Math.max(a.solid.box.min[2], b.solid.box.min[2]);
  const touches = (one: Solid, other: Solid): boolean =>
    one.mesh.vertices().some((point) => other.reaches(point, tolerance));
  return (
    sharedHeight > tolerance &&
    length(cross(a.strip.normal, b.strip.normal)) > LEAST_SINE &&
    (touches(a.solid, b.solid) || touches(b.solid, a.solid))
  );
}

/** Each wall's joints. */
export function findJoints(
  elements: readonly ExpectedElement[],
  tolerance: number,
): Map<ExpectedElement, Joint[]> {
  const walls = gather(elements, asStraightWall);
  const index = new BoxTree([...walls.keys()], (i) => walls[i]!.solid.box);
  const joints = new Map<ExpectedElement, Joint[]>();
  for (const [own, a] of walls.entries()) {
    for (const other of index.near(a.solid.box, tolerance)) {
      const b = walls[other]!;
      if (other <= own || !meet(a, b, tolerance)) continue;
      const joint = new Joint(a, b);
      for (const wall of joint.walls) append(joints, wall, joint);
    }
  }
  return joints;
}

// What a topic shows, and from where. Its viewpoint and its snapshot share this.
import { gather, maxBy } from '../../collections.js';
import type { Finding } from '../../findings/finding.js';
import { areaOf, areaVector, type Ring } from '../../geometry/polygons/polygon.js';
import { boxAround, type Box } from '../../geometry/search/box.js';
import {
  add,
  cross,
  dot,
  isFinitePoint,
  normalise,
  scale,
  Z_AXIS,
  type Vec3,
} from '../../geometry/vector.js';
import type { SceneObject } from '../../model/evidence.js';
import { trianglesOf } from '../drawing/triangles.js';
import type { Locate } from './topics.js';

/** The axes of a picture. `back` points at the camera. */
export interface Axes {
  right: Vec3;
  up: Vec3;
  back: Vec3;
}

export interface Sight extends Axes {
  /** What the findings name. */
  objects: SceneObject[];
  /** Their outlines, as they are and as they should be. */
  actual: Ring[];
  expected: Ring[];
  /** The faces of each thing that is wrong. */
  marked: (readonly Ring[])[];
  /** All that must be in view. It is empty if the findings have no shape. */
  points: Vec3[];
  box?: Box;
  isOnePlace: boolean;
}

/** Where the camera stands if the fault has no preference. */
const ASLANT = normalise([0.4, -0.6, 0.7]);

/** A little from the side of the largest face. */
function facing(rings: readonly Ring[]): Vec3 {
  const normal = normalise(areaVector(maxBy(rings, areaOf)!));
  const back = normalise(add(scale(normal, dot(normal, ASLANT) < 0 ? -0.5 : 0.5), ASLANT));
  return isFinitePoint(back) ? back : ASLANT;
}

export function sightOf(findings: readonly Finding[], locate: Locate): Sight {
  const drawn = (side: 'actual' | 'expected'): Ring[] =>
    gather(findings, (one) => one.outlines?.[side] ?? []).filter(({ length }) => length > 0);
  const [actual, expected] = [drawn('actual'), drawn('expected')];
  // An outline says where the fault is better than the whole object does. A gap has only an expected one.
  const ringsOf = ({ outlines }: Finding): readonly Ring[] =>
    outlines?.actual?.length ? outlines.actual : (outlines?.expected ?? []);
  const unoutlined = findings.filter((one) => ringsOf(one).length === 0);
  const marked = [
    ...gather(findings, ringsOf)
      .filter(({ length }) => length > 0)
      .map((ring) => [ring]),
    ...[...new Set(gather(unoutlined, locate))].map(trianglesOf),
  ];
  const rings = [...marked.flat(), ...expected];
  const points = rings.flat();
  const isOnePlace = findings.length === 1 && rings.length > 0;
  const back = isOnePlace ? facing(rings) : ASLANT;
  const right = normalise(cross(Z_AXIS, back));
  return {
    objects: [...new Set(gather(findings, locate))],
    actual,
    expected,
    marked,
    points,
    box: points.length > 0 ? boxAround(points) : undefined,
    isOnePlace,
    right,
    up: cross(back, right),
    back,
  };
}

import { around, gather, sumBy } from '../../collections.js';
import { frameAround, toLocal } from '../frame.js';
import { areaOf, areaVector, type Face, type Ring, type Triangle } from '../polygons/polygon.js';
import { triangleCorners } from '../polygons/triangulate.js';
import { add, cross, dot, dropZ, normalise, scale, subtract, type Vec2, type Vec3 } from '../vector.js';

const SLIVER_AREA = 1e-16;
const STEPS_PER_TURN = 96;

export const flipped = ([a, b, c]: Triangle): Triangle => [a, c, b];

/** Triangles between the face's own corners, so that a face which is not quite flat still meets its neighbours. */
export function coverFace({ outer, holes }: Face): Triangle[] {
  if (outer.length === 3 && holes.length === 0) return [[outer[0]!, outer[1]!, outer[2]!]];
  if (areaOf(outer) <= SLIVER_AREA) return [];
  const frame = frameAround(outer[0]!, normalise(areaVector(outer)));
  const flat = (ring: Ring): Vec2[] => ring.map((point) => dropZ(toLocal(frame, point)));
  const points = gather([outer, ...holes], (ring) => ring);
  const corners = triangleCorners(flat(outer), holes.map(flat));
  const triangles: Triangle[] = [];
  for (let i = 0; i < corners.length; i += 3)
    triangles.push([points[corners[i]!]!, points[corners[i + 1]!]!, points[corners[i + 2]!]!]);
  return triangles;
}

export function withoutSlivers(surface: readonly Triangle[]): Triangle[] {
  return surface.filter((triangle) => areaOf(triangle) > SLIVER_AREA);
}

/** A closed surface, turned inside out if it faces inward. */
export function facingOutward(surface: Triangle[]): Triangle[] {
  const volume = sumBy(surface, (one) => dot(subtract(one[0], surface[0]![0]), areaVector(one)));
  return volume < 0 ? surface.map(flipped) : surface;
}

/** A closed surface as that of a void. */
export function facingInward(surface: Triangle[]): Triangle[] {
  return facingOutward(surface).map(flipped);
}

function band(from: Ring, to: Ring): Triangle[] {
  return from.flatMap((point, i): Triangle[] => [
    [point, around(from, i + 1), around(to, i + 1)],
    [point, around(to, i + 1), to[i]!],
  ]);
}

/** The surface over cross-sections whose corners correspond. Holes must run against their outer ring. */
export function skin(sections: readonly Face[]): Triangle[] {
  const [first, last] = [sections[0]!, sections.at(-1)!];
  const sides = sections.slice(1).flatMap(({ outer, holes }, i) => {
    const before = sections[i]!;
    return [...band(before.outer, outer), ...holes.flatMap((hole, k) => band(before.holes[k]!, hole))];
  });
  const caps = first === last ? [] : [...coverFace(first).map(flipped), ...coverFace(last)];
  return facingOutward(withoutSlivers([...sides, ...caps]));
}

/** The surface that a face sweeps as it turns about a unit axis, by the right-hand rule. */
export function revolve(face: Face, origin: Vec3, axis: Vec3, angle: number): Triangle[] {
  const turns = Math.abs(angle) / (2 * Math.PI);
  const isFull = turns > 1 - 1e-5;
  const steps = isFull ? STEPS_PER_TURN : Math.ceil(turns * STEPS_PER_TURN);
  const section = (step: number): Face => {
    if (step === 0 || (isFull && step === steps)) return face;
    const by = ((isFull ? 2 * Math.PI : angle) * step) / steps;
    const turn = (point: Vec3): Vec3 => {
      const foot = add(origin, scale(axis, dot(subtract(point, origin), axis)));
      const arm = subtract(point, foot);
      return add(foot, add(scale(arm, Math.cos(by)), scale(cross(axis, arm), Math.sin(by))));
    };
    return { outer: face.outer.map(turn), holes: face.holes.map((hole) => hole.map(turn)) };
  };
  return skin(Array.from({ length: steps + 1 }, (_, step) => section(step)));
}

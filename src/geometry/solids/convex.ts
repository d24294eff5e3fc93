import { numbersFor } from '../../collections.js';
import { vec2, vec3, type Vec2, type Vec3 } from '../vector.js';
import type { Mesh } from './mesh.js';

/** Four numbers for each plane: its outward unit normal, and its offset along that. */
export type Planes = readonly number[];

/** The test is quadratic, and larger bodies are seldom convex. */
const MAX_TRIANGLES = 40;
const FLAT = 1e-7;
const NONE: Planes = [];

function heightAt(planes: Planes, at: number, points: readonly number[], point: number): number {
  return (
    planes[at]! * points[point]! +
    planes[at + 1]! * points[point + 1]! +
    planes[at + 2]! * points[point + 2]! -
    planes[at + 3]!
  );
}

/** The planes of the mesh in hand. Only those that are kept get an array of their own. */
const scratch = numbersFor(4 * MAX_TRIANGLES);

/** Whether the plane at `last`, which is that of the triangle at `place`, is there already. */
function isRepeated(planes: Planes, last: number, { points, corners }: Mesh, place: number): boolean {
  for (let at = 0; at < last; at += 4) {
    let holds = heightAt(planes, at, planes, last) + planes[at + 3]! > 0;
    for (let i = place; holds && i < place + 3; i++)
      holds = Math.abs(heightAt(planes, at, points, 3 * corners[i]!)) < FLAT;
    if (holds) return true;
  }
  return false;
}

/** The planes of a small, closed, convex surface that faces outward. None for any other. */
export function convexPlanes(mesh: Mesh): Planes {
  if (mesh.size > MAX_TRIANGLES) return NONE;
  const { points: p, corners } = mesh;
  const planes = scratch;
  let last = 0;
  const sum = vec3(0, 0, 0);
  for (let place = 0; place < corners.length; place += 3) {
    const a = 3 * corners[place]!;
    const b = 3 * corners[place + 1]!;
    const c = 3 * corners[place + 2]!;
    const x =
      (p[b + 1]! - p[a + 1]!) * (p[c + 2]! - p[a + 2]!) - (p[b + 2]! - p[a + 2]!) * (p[c + 1]! - p[a + 1]!);
    const y = (p[b + 2]! - p[a + 2]!) * (p[c]! - p[a]!) - (p[b]! - p[a]!) * (p[c + 2]! - p[a + 2]!);
    const z = (p[b]! - p[a]!) * (p[c + 1]! - p[a + 1]!) - (p[b + 1]! - p[a + 1]!) * (p[c]! - p[a]!);
    sum[0] += x / 2;
    sum[1] += y / 2;
    sum[2] += z / 2;
    const twiceArea = Math.sqrt(x * x + y * y + z * z);
    if (twiceArea < 2e-10) continue;
    const factor = 1 / twiceArea;
    planes[last] = x * factor;
    planes[last + 1] = y * factor;
    planes[last + 2] = z * factor;
    planes[last + 3] = 0;
    planes[last + 3] = heightAt(planes, last, p, a);
    if (isRepeated(planes, last, mesh, place)) continue;
    for (let at = 0; at < p.length; at += 3) if (heightAt(planes, last, p, at) > FLAT) return NONE;
    last += 4;
  }
  const isClosed = sum[0] ** 2 + sum[1] ** 2 + sum[2] ** 2 < FLAT ** 2;
  return last >= 16 && isClosed ? planes.slice(0, last) : NONE;
}

/** The greatest height of a point above any of the planes. */
export function heightOver(planes: Planes, point: Vec3): number {
  let height = -Infinity;
  for (let at = 0; at < planes.length; at += 4) height = Math.max(height, heightAt(planes, at, point, 0));
  return height;
}

/** Where a line last comes in through one of the planes, and where it first goes out through one. */
export function entryAndExit(planes: Planes, origin: Vec3, direction: Vec3): Vec2 {
  let entry = -Infinity;
  let exit = Infinity;
  for (let at = 0; at < planes.length; at += 4) {
    const slope =
      planes[at]! * direction[0] + planes[at + 1]! * direction[1] + planes[at + 2]! * direction[2];
    if (slope > 1e-12) exit = Math.min(exit, -heightAt(planes, at, origin, 0) / slope);
    else if (slope < -1e-12) entry = Math.max(entry, -heightAt(planes, at, origin, 0) / slope);
  }
  return vec2(entry, exit);
}

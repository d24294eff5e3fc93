import type { Triangle } from '../polygons/polygon.js';
import type { Vec3 } from '../vector.js';
import { flipped } from './skin.js';

/** Triangles that are joined edge to edge, and wound alike. */
export interface Patch {
  triangles: Triangle[];
  /** Whether each of its edges joins two of its triangles. */
  isClosed: boolean;
}

/** Corners are one if they round to the same micrometre. */
const PER_METRE = 1e6;
const UNPAIRED = -1;
const CROWDED = -2;

const nextCorner = (place: number): number => (place % 3 === 2 ? place - 2 : place + 1);
const isSame = (a: Vec3, b: Vec3, axis: number): boolean =>
  Math.round(a[axis]! * PER_METRE) === Math.round(b[axis]! * PER_METRE);

/** For each of `count` things, the first that equals it. A Map with texts as keys takes ten times as long. */
function firstEquals(
  count: number,
  hashOf: (i: number) => number,
  areEqual: (i: number, k: number) => boolean,
): number[] {
  const bits = Math.ceil(Math.log2(2 * count + 2));
  const slots = new Array<number>(2 ** bits).fill(-1);
  const firsts: number[] = [];
  for (let i = 0; i < count; i++) {
    let slot = Math.imul(hashOf(i), 0x9e3779b1) >>> (32 - bits);
    while (slots[slot]! >= 0 && !areEqual(i, slots[slot]!)) slot = (slot + 1) % slots.length;
    if (slots[slot]! < 0) slots[slot] = i;
    firsts.push(slots[slot]!);
  }
  return firsts;
}

/** For each corner of each triangle, a number that the corners at one point share. */
function weld(surface: readonly Triangle[]): number[] {
  const corners: Vec3[] = [];
  for (const triangle of surface) corners.push(triangle[0], triangle[1], triangle[2]);
  const part = (i: number, axis: number, prime: number): number =>
    Math.imul(Math.round(corners[i]![axis]! * PER_METRE), prime);
  return firstEquals(
    corners.length,
    (i) => part(i, 0, 73856093) ^ part(i, 1, 19349663) ^ part(i, 2, 83492791),
    (i, k) =>
      isSame(corners[i]!, corners[k]!, 0) &&
      isSame(corners[i]!, corners[k]!, 1) &&
      isSame(corners[i]!, corners[k]!, 2),
  );
}

/** For the edge from each corner, the one other edge with the same ends. Negative if there is none, or more than one. */
function twinsOf(points: readonly number[]): number[] {
  const low = (i: number): number => Math.min(points[i]!, points[nextCorner(i)]!);
  const high = (i: number): number => Math.max(points[i]!, points[nextCorner(i)]!);
  const firsts = firstEquals(
    points.length,
    (i) => Math.imul(low(i), 73856093) ^ high(i),
    (i, k) => low(i) === low(k) && high(i) === high(k),
  );
  const seconds = points.map(() => UNPAIRED);
  firsts.forEach((first, i) => {
    if (first !== i) seconds[first] = seconds[first] === UNPAIRED ? i : CROWDED;
  });
  return firsts.map((first, i) => (first === i || seconds[first]! < 0 ? seconds[first]! : first));
}

/** Splits a surface at the edges that do not join just two triangles. Each patch keeps the winding that most of it has. */
export function patchesOf(surface: readonly Triangle[]): Patch[] {
  const points = weld(surface);
  const twins = twinsOf(points);
  const signs = surface.map(() => 0);
  const patches: Patch[] = [];
  for (let first = 0; first < surface.length; first++) {
    if (signs[first] !== 0) continue;
    signs[first] = 1;
    const members = [first];
    let isClosed = true;
    let majority = 0;
    for (const member of members) {
      majority += signs[member]!;
      for (let edge = 3 * member; edge < 3 * member + 3; edge++) {
        const twin = twins[edge]!;
        const neighbour = Math.floor(twin / 3);
        if (twin < 0) isClosed = false;
        else if (signs[neighbour] === 0) {
          signs[neighbour] = points[edge] === points[twin] ? -signs[member]! : signs[member]!;
          members.push(neighbour);
        }
      }
    }
    const kept = majority < 0 ? -1 : 1;
    const triangles = members
      .sort((a, b) => a - b)
      .map((member) => (signs[member] === kept ? surface[member]! : flipped(surface[member]!)));
    patches.push({ triangles, isClosed });
  }
  return patches;
}

import type { Triangle } from '../polygons/polygon.js';
import { flipped } from './skin.js';

/** Triangles that are joined edge to edge, and wound alike. */
export interface Patch {
  triangles: Triangle[];
  /** Whether each of its edges joins two of its triangles. */
  isClosed: boolean;
}

/** Corners are one if they round to the same micrometre. */
const PER_METRE = 1e6;
const MIX = 0x9e3779b1;
const UNPAIRED = -1;
const CROWDED = -2;

const nextCorner = (place: number): number => (place % 3 === 2 ? place - 2 : place + 1);

/** For each group of three numbers, the first group that equals it. A Map with texts as keys takes ten times as long. */
function firstEquals(keys: Int32Array): Int32Array {
  const firsts = new Int32Array(keys.length / 3);
  const bits = Math.ceil(Math.log2(2 * firsts.length + 2));
  const slots = new Int32Array(1 << bits).fill(-1);
  for (let i = 0; i < firsts.length; i++) {
    const a = keys[3 * i]!;
    const b = keys[3 * i + 1]!;
    const c = keys[3 * i + 2]!;
    let slot = Math.imul(Math.imul(Math.imul(a, MIX) + b, MIX) + c, MIX) >>> (32 - bits);
    for (let k = slots[slot]!; k >= 0; k = slots[(slot = (slot + 1) & (slots.length - 1))]!)
      if (keys[3 * k] === a && keys[3 * k + 1] === b && keys[3 * k + 2] === c) break;
    if (slots[slot]! < 0) slots[slot] = i;
    firsts[i] = slots[slot]!;
  }
  return firsts;
}

/** For each corner of each triangle, a number that the corners at one point share. */
function weld(surface: readonly Triangle[]): Int32Array {
  const keys = new Int32Array(9 * surface.length);
  for (let corner = 0; corner < 3 * surface.length; corner++) {
    const point = surface[(corner / 3) | 0]![corner % 3]!;
    for (let axis = 0; axis < 3; axis++) keys[3 * corner + axis] = Math.round(point[axis]! * PER_METRE);
  }
  return firstEquals(keys);
}

/** For the edge from each corner, the one other edge with the same ends. Negative if there is none, or more than one. */
function twinsOf(points: Int32Array): Int32Array {
  const keys = new Int32Array(3 * points.length);
  for (let i = 0; i < points.length; i++) {
    keys[3 * i] = Math.min(points[i]!, points[nextCorner(i)]!);
    keys[3 * i + 1] = Math.max(points[i]!, points[nextCorner(i)]!);
  }
  const firsts = firstEquals(keys);
  const twins = new Int32Array(points.length).fill(UNPAIRED);
  for (let i = 0; i < points.length; i++) {
    const first = firsts[i]!;
    if (first === i) continue;
    const second = twins[first]!;
    if (second >= 0) twins[second] = CROWDED;
    twins[first] = second === UNPAIRED ? i : CROWDED;
    twins[i] = second === UNPAIRED ? first : CROWDED;
  }
  return twins;
}

/** Splits a surface at the edges that do not join just two triangles. Each patch keeps the winding that most of it has. */
export function patchesOf(surface: readonly Triangle[]): Patch[] {
  const points = weld(surface);
  const twins = twinsOf(points);
  const signs = new Int8Array(surface.length);
  const owners = new Int32Array(surface.length);
  const patches: Patch[] = [];
  const keptSigns: number[] = [];
  for (let first = 0; first < surface.length; first++) {
    if (signs[first] !== 0) continue;
    signs[first] = 1;
    const members = [first];
    let isClosed = true;
    let majority = 0;
    for (const member of members) {
      owners[member] = patches.length;
      majority += signs[member]!;
      for (let edge = 3 * member; edge < 3 * member + 3; edge++) {
        const twin = twins[edge]!;
        const neighbour = (twin / 3) | 0;
        if (twin < 0) isClosed = false;
        else if (signs[neighbour] === 0) {
          signs[neighbour] = points[edge] === points[twin] ? -signs[member]! : signs[member]!;
          members.push(neighbour);
        }
      }
    }
    keptSigns.push(majority < 0 ? -1 : 1);
    patches.push({ triangles: [], isClosed });
  }
  surface.forEach((triangle, i) =>
    patches[owners[i]!]!.triangles.push(signs[i] === keptSigns[owners[i]!] ? triangle : flipped(triangle)),
  );
  return patches;
}

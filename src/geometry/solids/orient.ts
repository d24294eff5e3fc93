import { gather, groupBy, sumBy } from '../../collections.js';
import { frameAround, transformVector } from '../frame.js';
import { areaOf, areaVector, type Triangle } from '../polygons/polygon.js';
import { BoxTree } from '../search/box-tree.js';
import { AXES, boxAround, type Box } from '../search/box.js';
import { mean, normalise, ORIGIN, type Vec3 } from '../vector.js';
import { patchesOf, type Patch } from './patches.js';
import { facingInward, facingOutward, flipped } from './skin.js';
import { Solid } from './solid.js';

/** In metres. Faces nearer than this lie in each other. */
const TOUCHING = 1e-6;
const ROUNDING = 1e-6;
/** Skew, to miss the edges. */
const PROBES: Vec3[] = [
  [0.0137, 0.0291, 1],
  [-0.0713, 0.0419, 1],
  [0.0357, -0.0833, 1],
];

/**
 * Whether a surface is closed and wound alike, with T-junctions or not. By the divergence theorem its faces then
 * cancel out, and it gives the same volume along each axis. A box whose top and bottom are both reversed fails the second.
 */
export function isBalanced(surface: readonly Triangle[], share = 1e-4): boolean {
  const anchor = surface[0]?.[0] ?? ORIGIN;
  const sums = [0, 0, 0];
  const volumes = [0, 0, 0];
  let area = 0;
  let size = 0;
  for (const triangle of surface) {
    const vector = areaVector(triangle);
    for (const axis of AXES) {
      const offset = (triangle[0][axis] + triangle[1][axis] + triangle[2][axis]) / 3 - anchor[axis];
      sums[axis]! += vector[axis];
      volumes[axis]! += vector[axis] * offset;
      area += Math.abs(vector[axis]);
      size += Math.abs(vector[axis] * offset);
    }
  }
  return Math.hypot(...sums) <= share * area && Math.max(...volumes) - Math.min(...volumes) <= share * size;
}

/** 1 if a line through the triangle leaves the body there, -1 if it enters, and 0 if it finds the body open. */
function leavingAt(triangle: Triangle, body: Solid, probe: Vec3): number {
  const middle = mean(triangle);
  const line = transformVector(frameAround(middle, normalise(areaVector(triangle))), probe);
  const hits = body.hitsOf(middle, line);
  const ahead = hits.filter((hit) => hit > TOUCHING).length;
  const behind = hits.filter((hit) => hit < -TOUCHING).length;
  return (behind % 2) - (ahead % 2);
}

/** Patches that meet in T-junctions, or more than two at an edge, are turned one by one. */
function turnedOut(patches: readonly Patch[]): Triangle[] {
  const all = gather(patches, ({ triangles }) => triangles);
  if (isBalanced(all, ROUNDING)) return facingOutward(all);
  const body = new Solid(all);
  return gather(patches, ({ triangles }) => {
    const largest = triangles.toSorted((a, b) => areaOf(b) - areaOf(a));
    const votes = PROBES.map((probe, i) => leavingAt(largest[i % largest.length]!, body, probe));
    return sumBy(votes, (vote) => vote) < -1 ? triangles.map(flipped) : triangles;
  });
}

function isStrictlyIn(inner: Box, outer: Box): boolean {
  return AXES.every((i) => inner.min[i] > outer.min[i] + TOUCHING && inner.max[i] < outer.max[i] - TOUCHING);
}

/** Shells that touch or cross each other are all material. One that lies clear inside another is a cavity. */
function withCavities(shells: readonly Triangle[][]): Triangle[] {
  const parts = shells.map((triangles) => ({ triangles, solid: new Solid(triangles) }));
  const tree = new BoxTree(parts, ({ solid }) => solid.box);
  return gather(parts, ({ triangles, solid: { box, mesh } }) => {
    const around = tree
      .near(boxAround([box.min]), 0)
      .filter(
        ({ solid }) =>
          isStrictlyIn(box, solid.box) &&
          mesh.vertices().every((point) => solid.contains(point) && !solid.touches(point, TOUCHING)),
      );
    return around.length % 2 === 1 ? facingInward(triangles) : triangles;
  });
}

/** The surface of a body with each face turned away from the material, however a file winds it. */
export function oriented(surface: readonly Triangle[]): Triangle[] {
  const patches = groupBy(
    patchesOf(surface),
    ({ isClosed, triangles }) => isClosed || isBalanced(triangles, ROUNDING),
  );
  const shells = (patches.get(true) ?? []).map(({ triangles }) => facingOutward(triangles));
  if (patches.has(false)) shells.push(turnedOut(patches.get(false)!));
  return shells.length === 1 ? shells[0]! : withCavities(shells);
}

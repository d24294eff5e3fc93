import { gather } from '../../collections.js';
import {
  areaVector,
  fanOf,
  heightAbove,
  splitConvex,
  type Ring,
  type Triangle,
} from '../polygons/polygon.js';
import { BoxTree } from '../search/box-tree.js';
import { boxAround, gapBetween } from '../search/box.js';
import { add, dot, mean, normalise, scale, subtract } from '../vector.js';
import { isBalanced } from './orient.js';
import { facingOutward, withoutSlivers } from './skin.js';
import { Solid } from './solid.js';

/** Whether a point is in the result, given whether it is in each operand. */
export type Operation = (inFirst: boolean, inSecond: boolean) => boolean;

export const UNION: Operation = (inFirst, inSecond) => inFirst || inSecond;

/**
 * In metres. Faces nearer than this lie in each other. Faces that are just this far apart leave a result open,
 * and then the next value is tried.
 */
const TOUCHING = [1e-4, 1e-6, 7e-4];
/** In metres: a corner this near to a plane is not cut off by it. */
const IN_PLANE = 1e-8;
const MAX_STEPS = 5_000_000;

/** Convex pieces of a surface, none of which `other` passes through. Nothing if that takes too long. */
function piecesOf(
  surface: readonly Triangle[],
  other: readonly Triangle[],
  touching: number,
): Ring[] | undefined {
  const tree = new BoxTree(other, boxAround);
  const all: Ring[] = [];
  let steps = 0;
  for (const triangle of surface) {
    let pieces: Ring[] = [triangle];
    for (const blade of tree.near(boxAround(triangle), touching)) {
      if ((steps += pieces.length) > MAX_STEPS) return undefined;
      const normal = normalise(areaVector(blade));
      const plane = { normal, offset: dot(normal, blade[0]) };
      const reach = boxAround(blade);
      pieces = gather(pieces, (piece) => {
        const passes = (side: number): boolean =>
          piece.some((point) => side * heightAbove(plane, point) > IN_PLANE);
        if (!passes(1) || !passes(-1) || gapBetween(reach, boxAround(piece)) > touching) return [piece];
        const { below, above } = splitConvex(piece, plane);
        return [below, above];
      });
    }
    for (const piece of pieces) all.push(piece);
  }
  return all;
}

/** Whether the points just behind a piece, and just in front of it, are in a solid. */
function sidesIn(solid: Solid, piece: Ring, touching: number): [behind: boolean, inFront: boolean] {
  const [middle, step] = [mean(piece), scale(normalise(areaVector(piece)), touching)];
  return [solid.contains(subtract(middle, step)), solid.contains(add(middle, step))];
}

/** A piece bounds the result if that lies on just one side of it. */
function bounding(piece: Ring, isBehind: boolean, isInFront: boolean): Triangle[] {
  return isBehind === isInFront ? [] : fanOf(isBehind ? piece : piece.toReversed());
}

function combineWithin(
  first: Solid,
  second: Solid,
  operation: Operation,
  touching: number,
): Triangle[] | undefined {
  const ofFirst = piecesOf(first.triangles, second.triangles, touching);
  const ofSecond = ofFirst && piecesOf(second.triangles, first.triangles, touching);
  if (!ofFirst || !ofSecond) return undefined;
  return withoutSlivers([
    ...gather(ofFirst, (piece) => {
      const [behind, inFront] = sidesIn(second, piece, touching);
      // Where two layers of the first meet in a face of the second, that face is taken from the second.
      if (behind !== inFront && sidesIn(first, piece, touching).every(Boolean)) return [];
      return bounding(piece, operation(true, behind), operation(false, inFront));
    }),
    ...gather(ofSecond, (piece) => {
      const [behind, inFront] = sidesIn(first, piece, touching);
      // Any other face that the two share was taken from the first.
      return behind === inFront ? bounding(piece, operation(behind, true), operation(behind, false)) : [];
    }),
  ]);
}

/** The union, difference or intersection of two closed surfaces. Nothing if they are too intricate. */
export function combine(first: Triangle[], second: Triangle[], operation: Operation): Triangle[] | undefined {
  const solidOf = (surface: Triangle[]): Solid => new Solid(facingOutward(withoutSlivers(surface)));
  const [a, b] = [solidOf(first), solidOf(second)];
  for (const touching of TOUCHING) {
    const result = combineWithin(a, b, operation, touching);
    if (!result || isBalanced(result)) return result;
  }
  return undefined;
}

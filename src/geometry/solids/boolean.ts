import { gather, sumBy } from '../../collections.js';
import {
  areaOf,
  areaVector,
  fanOf,
  heightAbove,
  splitConvex,
  type Ring,
  type Triangle,
} from '../polygons/polygon.js';
import { BoxTree } from '../search/box-tree.js';
import { boxAround, gapBetween } from '../search/box.js';
import { add, dot, length, mean, normalise, ORIGIN, scale, subtract } from '../vector.js';
import { facingOutward, withoutSlivers } from './skin.js';
import { Solid } from './solid.js';

/** Whether a point is in the result, given whether it is in each operand. */
export type Operation = (inFirst: boolean, inSecond: boolean) => boolean;

/** Faces nearer than this, in metres, lie in each other. */
const TOUCHING = 1e-6;
const MAX_STEPS = 5_000_000;

/** The faces of a closed surface cancel out. */
export function isBalanced(surface: readonly Triangle[]): boolean {
  return length(surface.map(areaVector).reduce(add, ORIGIN)) <= 1e-4 * sumBy(surface, areaOf);
}

/** Convex pieces of a surface, none of which `other` passes through. Nothing if that takes too long. */
function piecesOf(surface: readonly Triangle[], other: readonly Triangle[]): Ring[] | undefined {
  const tree = new BoxTree(other, boxAround);
  const all: Ring[] = [];
  let steps = 0;
  for (const triangle of surface) {
    let pieces: Ring[] = [triangle];
    for (const blade of tree.near(boxAround(triangle), TOUCHING)) {
      if ((steps += pieces.length) > MAX_STEPS) return undefined;
      const normal = normalise(areaVector(blade));
      const plane = { normal, offset: dot(normal, blade[0]) };
      const reach = boxAround(blade);
      pieces = gather(pieces, (piece) => {
        const passes = (side: number): boolean =>
          piece.some((point) => side * heightAbove(plane, point) > TOUCHING / 100);
        if (!passes(1) || !passes(-1) || gapBetween(reach, boxAround(piece)) > TOUCHING) return [piece];
        const { below, above } = splitConvex(piece, plane);
        return [below, above];
      });
    }
    for (const piece of pieces) all.push(piece);
  }
  return all;
}

/** Whether the points just behind a piece, and just in front of it, are in a solid. */
function sidesIn(solid: Solid, piece: Ring): [behind: boolean, inFront: boolean] {
  const [middle, step] = [mean(piece), scale(normalise(areaVector(piece)), TOUCHING)];
  return [solid.contains(subtract(middle, step)), solid.contains(add(middle, step))];
}

/** A piece bounds the result if that lies on just one side of it. */
function bounding(piece: Ring, isBehind: boolean, isInFront: boolean): Triangle[] {
  return isBehind === isInFront ? [] : fanOf(isBehind ? piece : piece.toReversed());
}

/** The union, difference or intersection of two closed surfaces. Nothing if they are too intricate. */
export function combine(first: Triangle[], second: Triangle[], operation: Operation): Triangle[] | undefined {
  const [a, b] = [facingOutward(withoutSlivers(first)), facingOutward(withoutSlivers(second))];
  const ofFirst = piecesOf(a, b);
  const ofSecond = ofFirst && piecesOf(b, a);
  if (!ofFirst || !ofSecond) return undefined;
  const [firstSolid, secondSolid] = [new Solid(a), new Solid(b)];
  return withoutSlivers([
    ...gather(ofFirst, (piece) => {
      const [behind, inFront] = sidesIn(secondSolid, piece);
      return bounding(piece, operation(true, behind), operation(false, inFront));
    }),
    ...gather(ofSecond, (piece) => {
      const [behind, inFront] = sidesIn(firstSolid, piece);
      // A face that the two share was taken from the first.
      return behind === inFront ? bounding(piece, operation(behind, true), operation(behind, false)) : [];
    }),
  ]);
}

// Two exporters facet one curve in different ways.
import { append } from '../../collections.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { degreesBetween } from '../../geometry/vector.js';
import type { Panel } from './compared-model.js';

/** In degrees, from one facet to the next. */
const [LEAST_TURN, MOST_TURN] = [0.1, 31];
/** Chords that keep an area within 1 % are this share of the radius from their arc, at most. */
const SAG = 0.015;
/** In metres. */
const [MOST_BOW, JOINT] = [0.15, 0.01];

/** How many times larger than the next a facet may be. */
const UNEVEN = 3;

const turnBetween = (a: Panel, b: Panel): number => degreesBetween(a.polygon.normal, b.polygon.normal);

export function widthOf({ polygon }: Panel): number {
  return Math.min(polygon.sizeAlong(0), polygon.sizeAlong(1));
}

/** Sets the `bow` of the faces that turn on by a little, three or more in a row. */
export function markCurves(faces: readonly Panel[]): void {
  const next = new Map<Panel, Panel[]>();
  new BoxTree(faces, ({ polygon }) => polygon.bounds).eachPair(JOINT, (a, b) => {
    const turn = turnBetween(a, b);
    if (turn < LEAST_TURN || turn > MOST_TURN) return false;
    append(next, a, b);
    append(next, b, a);
    return false;
  });
  for (const [face, others] of next) {
    const [first] = others as [Panel];
    const last = others.find((one) => turnBetween(first, one) > 1.2 * turnBetween(face, one));
    if (!last) continue;
    const turn = (turnBetween(first, last) / 2) * (Math.PI / 180);
    const bow = Math.min(MOST_BOW, widthOf(face) * (SAG / turn + turn / 8));
    // A straight wall that runs on from the curve is no facet.
    for (const one of [first, face, last])
      if (one.polygon.area <= UNEVEN * face.polygon.area) one.bow = Math.max(one.bow, bow);
  }
}

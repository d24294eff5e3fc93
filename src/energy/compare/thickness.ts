import type { Bodies } from '../../boundaries/bodies.js';
import { CAVITY, runsAlong, THICKEST } from '../../boundaries/crossing.js';
import { gather, maxBy } from '../../collections.js';
import { offsetAlong } from '../../geometry/frame.js';
import { boxAround } from '../../geometry/search/box.js';
import type { Span } from '../../geometry/solids/solid.js';
import { advanced, interpolate } from '../../geometry/vector.js';
import { isGlazed, type ZoneFace } from '../model.js';
import { NO_THICKNESS } from './compared-model.js';

/** In metres: for an element whose body is unknown. */
const USUAL_THICKNESS = 0.5;
/** In metres: how far the frame of a curtain wall may stand out from its glass. */
const FRAME = 0.1;
const FRAMED = ['IfcPlate', 'IfcMember'];
const MOST_CORNERS = 4;

/** The layers of construction behind the middle of a face, up to the first air that is more than a cavity. */
function depthOfLayers({ polygon: { inner }, outward }: ZoneFace, bodies: Bodies, start: number): number {
  const spans = gather(bodies.fabricNear(boxAround([inner, advanced(inner, outward, THICKEST)])), (solid) =>
    solid
      .spansAlong(inner, outward, ([, to]) => to > start + 1e-3 && to <= THICKEST)
      .filter(
        ([from, to]) => !runsAlong(solid, advanced(inner, outward, (from + to) / 2), outward, to - from),
      ),
  ).sort((a, b) => a[0] - b[0]);
  return spans.reduce((depth, [from, to]) => (from <= depth + CAVITY ? Math.max(depth, to) : depth), start);
}

/** Where the construction of a face starts and ends, along its outward normal. */
export function thicknessAt(face: ZoneFace, bodies: Bodies): Span {
  const { polygon, outward, element, partner } = face;
  const solids = face.isVirtual ? [] : bodies.known(element);
  // A wall may taper, and its body may have a hole in the middle.
  const points = [
    polygon.inner,
    ...polygon.outer.slice(0, MOST_CORNERS).map((corner) => interpolate(corner, polygon.inner, 0.05)),
  ];
  // A boundary may also lie on the centre line of its element, or on the far face of a floor.
  const isAtFace = ([from, to]: Span): boolean =>
    from < THICKEST / 2 && to > -1e-3 && to - from < 2 * THICKEST;
  const spans = gather(points, (point) =>
    gather(solids, (solid) => solid.spansAlong(point, outward, isAtFace)),
  );
  // Near a corner, a line may run on along another leg of the element.
  const sorted = spans.toSorted((a, b) => a[1] - b[1]);
  const usual = sorted[(sorted.length - 1) >> 1];
  const own = usual && maxBy(sorted, ([, to]) => (to <= 2 * usual[1] ? to : 0))!;
  const near = Math.min(0, usual?.[0] ?? 0);
  if (partner) {
    const depths = partner.polygon.outer.map((corner) => offsetAlong(polygon.inner, outward, corner));
    return [near, Math.max(0, own?.[1] ?? 0, ...depths)];
  }
  if (face.isVirtual) return NO_THICKNESS;
  // A verdict file has the plates and members of a curtain wall, and not the wall.
  const isFramed = isGlazed(face) || FRAMED.some((name) => element?.classes.has(name));
  if (isFramed && own) return [near - FRAME, own[1] + FRAME];
  const depth = Math.max(face.depth ?? 0, depthOfLayers(face, bodies, own?.[1] ?? 0));
  return [near, own ? depth : depth || USUAL_THICKNESS];
}

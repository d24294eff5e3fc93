// A door or window is measured in the plane of the opening that it fills.
import { gather, maxBy, sumBy } from '../collections.js';
import { distinctCorners } from '../geometry/compare/extremes.js';
import { compose, frameAround, frameFromAxes, transformPoint, type Frame } from '../geometry/frame.js';
import { areaVector } from '../geometry/polygons/polygon.js';
import { centreOf, overlapOf, unionOf, type Box } from '../geometry/search/box.js';
import { extentIn, type Solid } from '../geometry/solids/solid.js';
import { coordinateGap, cross, normalise, Z_AXIS, type Vec3 } from '../geometry/vector.js';
import type { Element } from '../model/building.js';
import { meshOf } from '../model/shape.js';
import { valueOf, type Unreadable } from '../model/unreadable.js';
import type { CheckedModel } from './checked-model.js';
import { slabsOfRoof } from './roofs.js';

/** In the building's frame. */
export interface Geometry {
  model: Pick<CheckedModel, 'verticesOf'>;
  fromWorld: Frame;
  solidsOf(element: Element): Solid[] | Unreadable;
}

/** `frame` has x along the width and z through the host. `box` is the void, in that frame. */
interface Hole {
  frame: Frame;
  box: Box;
}
/** Trying more faces of a round opening finds no better direction. */
const MAX_FACES = 64;

export function holeOf(geometry: Geometry, opening: Element | undefined): Hole | undefined {
  const cutters = (opening && valueOf(geometry.solidsOf(opening))) ?? [];
  const hosts = opening?.host ? [opening.host, ...slabsOfRoof(opening.host)] : [];
  const host = hosts.flatMap((one) => valueOf(geometry.solidsOf(one)) ?? []);
  if (cutters.length === 0) return undefined;
  const centre = centreOf(unionOf(cutters.map(({ box }) => box)));
  // The way through the host is the shortest of those that are square to a face of the opening.
  const faces = gather(cutters, ({ mesh }) => mesh.triangles()).map((triangle) => {
    const vector = areaVector(triangle);
    return { area: Math.hypot(vector[0], vector[1], vector[2]), normal: normalise(vector) };
  });
  const ways = faces
    .sort((a, b) => b.area - a.area)
    .slice(0, MAX_FACES)
    .map(({ normal }) => normal)
    .filter((normal, i, all) => i === 0 || coordinateGap(normal, all[i - 1]!) !== 0)
    .map((normal) => ({ normal, spans: gather(host, (solid) => solid.spansAlong(centre, normal)) }))
    .filter(({ spans }) => spans.length > 0);
  const way = maxBy(ways, ({ spans }) => -sumBy(spans, ([from, to]) => to - from));
  if (!way) return undefined;
  const frame =
    frameFromAxes(centre, way.normal, cross(Z_AXIS, way.normal)) ?? frameAround(centre, way.normal);
  const cut = extentIn(frame, cutters);
  const { min, max } = overlapOf(cut, extentIn(frame, host)) ?? cut;
  const depths = way.spans.flat();
  return {
    frame,
    box: { min: [min[0], min[1], Math.min(...depths)], max: [max[0], max[1], Math.max(...depths)] },
  };
}

/** The width and height of the opening that it fills. */
export function sizeOfOpening(
  geometry: Geometry,
  { opening }: Element,
): { width: number; height: number } | undefined {
  const box = holeOf(geometry, opening)?.box;
  return box && { width: box.max[0] - box.min[0], height: box.max[1] - box.min[1] };
}

export function pointsOf(
  { model, fromWorld }: Omit<Geometry, 'solidsOf'>,
  { body }: Element,
  placement: Frame,
): Vec3[] {
  return gather(valueOf(body)?.items ?? [], (item) => {
    const mesh = item.extrusion && valueOf(meshOf(item));
    const frame = compose(compose(fromWorld, placement), item.mapping);
    return (mesh ? distinctCorners(mesh) : (model.verticesOf?.(item) ?? [])).map((one) =>
      transformPoint(frame, one),
    );
  });
}

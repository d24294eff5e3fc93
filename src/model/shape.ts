import { compose, frameAround, toLocal, transformPoint, type Frame } from '../geometry/frame.js';
import {
  areaVector,
  triangulate,
  type Face,
  type Ring,
  type Triangle,
} from '../geometry/polygons/polygon.js';
import { extrude, extrudedMesh } from '../geometry/solids/extrusion.js';
import { Mesh } from '../geometry/solids/mesh.js';
import { Solid, transformTriangles } from '../geometry/solids/solid.js';
import { dropZ, lift, normalise, type Vec2 } from '../geometry/vector.js';
import type { BodyItem } from './body.js';
import type { Element } from './building.js';
import { Unreadable } from './unreadable.js';

export function meshOf(item: BodyItem): Mesh | Unreadable {
  const { extrusion, mesh } = item;
  if (extrusion?.profile.area) return extrudedMesh(extrusion.profile.area, extrusion);
  if (extrusion?.profile.parts)
    return Mesh.of(extrusion.profile.parts.flatMap((part) => extrude(part, extrusion)));
  return mesh ?? new Unreadable(`#${item.entity.id} ${item.entity.type} was not meshed.`);
}

/** One solid for each item of the body, with no openings cut. `fromWorld` leads to the coordinates wanted. */
export function solidsOf({ body, placement }: Element, fromWorld: Frame): Solid[] | Unreadable {
  if (body instanceof Unreadable) return body;
  if (placement instanceof Unreadable) return placement;
  const frame = compose(fromWorld, placement);
  const solids: Solid[] = [];
  for (const item of body?.items ?? []) {
    const surface = meshOf(item);
    if (surface instanceof Unreadable) return surface;
    if (surface.size > 0) solids.push(new Solid(surface.transformed(compose(frame, item.mapping))));
  }
  // A copy has no spare room, which counts in a model of many thousands.
  return solids.slice();
}

export function transformFace(frame: Frame, { outer, holes }: Face): Face {
  const move = (ring: Ring): Ring => ring.map((point) => transformPoint(frame, point));
  return { outer: move(outer), holes: holes.length > 0 ? holes.map(move) : holes };
}

export function trianglesOfFace({ outer, holes }: Face): Triangle[] {
  if (outer.length < 3) return [];
  const frame = frameAround(outer[0]!, normalise(areaVector(outer)));
  const flat = (ring: Ring): Vec2[] => ring.map((point) => dropZ(toLocal(frame, point)));
  const triangles = triangulate(flat(outer), holes.map(flat));
  return transformTriangles(
    frame,
    triangles.map(([a, b, c]) => [lift(a), lift(b), lift(c)]),
  );
}

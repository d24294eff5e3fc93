// Where an IfcMaterialLayerSetUsage puts the layers. Exporters differ in the axes that they measure it along.
import { gather, maxBy, sumBy } from '../collections.js';
import { compose, offsetAlong, transformPoint, transformVector, type Frame } from '../geometry/frame.js';
import { centreOf, unionOf } from '../geometry/search/box.js';
import type { Solid } from '../geometry/solids/solid.js';
import {
  advanced,
  cross,
  distance,
  distanceToSegment,
  lift,
  nearestOnSegment,
  normalise,
  scale,
  subtract,
  type Vec3,
} from '../geometry/vector.js';
import type { Element, LayerUsage } from '../model/building.js';
import { valueOf } from '../model/unreadable.js';
import type { Geometry } from './filling-geometry.js';
import { kindOf, materialOf } from './roofs.js';

/** In the building's frame. */
export interface LayerPlacement {
  /** A point of the element. */
  at: Vec3;
  /** There, the way from the first layer of the set to the last. */
  direction: Vec3;
  /** How far the layers lie from the body, if they do not fill it. */
  offBy?: number;
}

/** One way to read the reference plane: for a point, a point of the plane near it and the plane's normal. */
type Reading = (point: Vec3) => { origin: Vec3; normal: Vec3 };

/** A body that is thicker than this many times its layers is not being measured across. */
const PLAUSIBLE = 1.5;
/** More chords of a curved axis than this tell no more. */
const MAX_CORNERS = 600;

function flat(origin: Vec3, normal: Vec3): Reading {
  const plane = { origin, normal: normalise(normal) };
  return () => plane;
}

function alongAxis(usage: LayerUsage, frame: Frame): Reading[] {
  const points = (usage.referenceLine() ?? []).map((point) => transformPoint(frame, lift(point)));
  const segments = points
    .slice(1)
    .map((to, i) => [points[i]!, to] as const)
    .filter(([from, to]) => distance(from, to) > 1e-9);
  if (segments.length === 0) return [];
  const normals = segments.map(([from, to]) => normalise(cross(frame.z, subtract(to, from))));
  return [
    (point) => {
      const level = advanced(point, frame.z, -offsetAlong(frame.origin, frame.z, point));
      const nearest =
        segments.length > 1 ? maxBy(segments.keys(), (i) => -distanceToSegment(level, ...segments[i]!))! : 0;
      const segment = segments[nearest]!;
      return { origin: nearestOnSegment(level, segment[0], segment[1]), normal: normals[nearest]! };
    },
  ];
}

function readingsOf({ body }: Element, usage: LayerUsage, frame: Frame): Reading[] {
  const [item] = valueOf(body)?.items ?? [];
  const solid = item?.extrusion && compose(compose(frame, item.mapping), item.extrusion.position);
  const ofObject = flat(frame.origin, frame[usage.axis]);
  const ofSolid = solid ? [flat(solid.origin, solid[usage.axis])] : [];
  if (usage.axis !== 'z')
    return [...(usage.axis === 'y' ? alongAxis(usage, frame) : []), ofObject, ...ofSolid];
  const sense = Math.sign(item?.extrusion?.direction[2] ?? 1);
  return [
    ...ofSolid,
    ofObject,
    ...(solid ? [flat(solid.origin, transformVector(solid, [0, 0, sense]))] : []),
  ];
}

function cornersToMeasure(solids: readonly Solid[]): Vec3[] {
  const step = Math.ceil(sumBy(solids, ({ mesh }) => mesh.corners.length) / MAX_CORNERS);
  return step > 1
    ? gather(solids, (solid) => solid.corners()).filter((_, i) => i % step === 0)
    : gather(solids, ({ mesh }) => mesh.vertices());
}

/** Nothing if there is no usage, or if no reading of it lies across the body. `near` picks a point of a curved wall. */
export function placeLayers(
  geometry: Geometry,
  element: Element,
  tolerance: number,
  near?: Vec3,
): LayerPlacement | undefined {
  const { usage, layers = [] } = valueOf(materialOf(element)) ?? {};
  const placement = valueOf(element.placement);
  if (!usage || !placement) return undefined;
  const solids = valueOf(geometry.solidsOf(element)) ?? [];
  if (solids.length === 0) return undefined;
  const corners = cornersToMeasure(solids);
  const centre = centreOf(unionOf(solids.map(({ box }) => box)));
  const thickness = sumBy(layers, (layer) => layer.thickness ?? 0);
  const { offset } = usage;
  const end = offset + usage.sense * thickness;
  const frame = compose(geometry.fromWorld, placement);

  const measure = (reading: Reading): LayerPlacement | undefined => {
    const heightOf = (point: Vec3): number => {
      const { origin, normal } = reading(point);
      return offsetAlong(origin, normal, point);
    };
    let low = Infinity;
    let high = -Infinity;
    for (const corner of corners) {
      const height = heightOf(corner);
      low = Math.min(low, height);
      high = Math.max(high, height);
    }
    if (high - low > PLAUSIBLE * thickness + tolerance) return undefined;
    const gap = Math.max(Math.abs(Math.min(offset, end) - low), Math.abs(Math.max(offset, end) - high));
    const { normal } = reading(near ?? centre);
    return {
      at: advanced(near ?? centre, normal, (low + high) / 2 - heightOf(near ?? centre)),
      direction: scale(normal, usage.sense),
      // That the layers are thicker or thinner than the body is not the usage's fault.
      offBy: gap > tolerance + Math.abs(high - low - thickness) ? gap : undefined,
    };
  };
  let first: LayerPlacement | undefined;
  for (const reading of readingsOf(element, usage, frame)) {
    const placed = measure(reading);
    if (placed && placed.offBy === undefined) return placed;
    first ??= placed;
  }
  // For a sloped slab in an upright placement, the usage tells only which side is up.
  const isSloped = usage.axis === 'z' && kindOf(element) === 'slab' && !measure(flat(frame.origin, frame.z));
  return isSloped ? { at: centre, direction: scale(frame.z, usage.sense) } : first;
}

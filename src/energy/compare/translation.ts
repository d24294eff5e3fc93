// How far an export has been moved.
import { gather, maxBy, sumBy } from '../../collections.js';
import { transformPoint, type Frame } from '../../geometry/frame.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { boxAround, centreOf, overlapOf, unionOf, type Box } from '../../geometry/search/box.js';
import {
  add,
  cross,
  distance,
  dot,
  dropZ,
  normalise,
  ORIGIN,
  scale,
  subtract,
  X_AXIS,
  Y_AXIS,
  Z_AXIS,
  type Vec2,
  type Vec3,
} from '../../geometry/vector.js';
import { isExposed } from '../model.js';
import { bestShift, type Constraint } from './best-shift.js';
import { cornersOf, type ComparedAperture, type ComparedFace, type ComparedModel } from './compared-model.js';
import { areParallel } from './cover.js';
import { widthOf } from './curves.js';
import type { ZonePair } from './zone-pairs.js';

/** In metres: how far a face may be from its counterpart after the rough shift, and how wide it must be to count. */
const [ROUGH, WIDE] = [1.5, 0.8];
const [LARGEST_ZONES, LIKELIEST_ZONES] = [3, 6];
/** Where a door or a wall may be at fault, it is more often the wall. */
const OPENING_WEIGHT = 1.01;

const volumeOf = (box?: Box): number =>
  box ? subtract(box.max, box.min).reduce((product, size) => product * size) : 0;

export function zoneBoxes({ zones }: ComparedModel, frame: Frame): Box[] {
  return zones.map((zone) => boxAround(cornersOf(zone).map((point) => transformPoint(frame, point))));
}

/** By the boxes of the zones alone. `likeness` is from 0 to 1. */
export function roughShift(
  expected: readonly Box[],
  actual: readonly Box[],
): { shift: Vec3; likeness: number } {
  if (expected.length === 0 || actual.length === 0) return { shift: ORIGIN, likeness: 0 };
  const [wanted, found] = [unionOf(expected), unionOf(actual)];
  const sizeOf = ({ min, max }: Box): Vec3 => subtract(max, min);
  const largest = expected.toSorted((a, b) => volumeOf(b) - volumeOf(a)).slice(0, LARGEST_ZONES);
  const shifts = [
    ORIGIN,
    subtract(centreOf(wanted), centreOf(found)),
    subtract(wanted.min, found.min),
    subtract(wanted.max, found.max),
    ...largest.flatMap((box) =>
      actual
        .toSorted((a, b) => distance(sizeOf(a), sizeOf(box)) - distance(sizeOf(b), sizeOf(box)))
        .slice(0, LIKELIEST_ZONES)
        .map((other) => subtract(centreOf(box), centreOf(other))),
    ),
  ];
  const tree = new BoxTree(expected, (box) => box);
  const likenessAt = (shift: Vec3): number =>
    sumBy(actual, ({ min, max }) => {
      const box = { min: add(min, shift), max: add(max, shift) };
      const likenesses = tree.near(box, 0).map((other) => {
        const shared = volumeOf(overlapOf(box, other));
        return shared && shared / (volumeOf(box) + volumeOf(other) - shared);
      });
      return Math.max(0, ...likenesses);
    }) / Math.max(expected.length, actual.length);
  return maxBy(
    shifts.map((shift) => ({ shift, likeness: likenessAt(shift) })),
    ({ likeness }) => likeness,
  )!;
}

type Demand = Omit<Constraint, 'axis'> & { axis: Vec3 };

function demandOfSurface(face: ComparedFace, others: readonly ComparedFace[]): Demand | undefined {
  const { polygon } = face;
  if (face.isOptional || face.bow > 0 || widthOf(face) < WIDE) return undefined;
  const heightOf = (other: ComparedFace): number => polygon.heightOf(other.polygon.inner);
  const other = maxBy(
    others.filter(
      (one) =>
        !one.isOptional &&
        areParallel(face, one, 0.05) &&
        Math.abs(heightOf(one)) < ROUGH &&
        polygon.mayOverlap(one.polygon.outer, WIDE / 2),
    ),
    (one) => polygon.regionOf().intersect(polygon.regionOf(one.polygon)).area(),
  );
  return (
    other && {
      axis: polygon.normal,
      inner: face.within[0] - other.within[0] - heightOf(other),
      outer: face.within[1] - other.within[1] - heightOf(other),
      kind: isExposed(face) ? 'envelope' : 'partition',
      weight: 1,
    }
  );
}

function demandsOfAperture(aperture: ComparedAperture, others: readonly ComparedAperture[]): Demand[] {
  const { polygon } = aperture;
  const middleOf = (one: FlatFace): Vec3 =>
    transformPoint(polygon.frame, centreOf(polygon.extentOf(one.outer)));
  const middle = middleOf(polygon);
  const other = maxBy(
    others.filter(
      (one) =>
        !one.isWholeSurface &&
        areParallel(aperture, one, 1) &&
        Math.abs(one.polygon.area / polygon.area - 1) < 0.01,
    ),
    (one) => -distance(middleOf(one.polygon), middle),
  );
  const gap = other && subtract(middle, middleOf(other.polygon));
  if (!gap || aperture.isWholeSurface || distance(gap, ORIGIN) > ROUGH) return [];
  const slope = Math.abs(polygon.normal[2]);
  const level = (): Vec3 => normalise(cross(polygon.normal, Z_AXIS));
  const axes = slope > 0.9999 ? [X_AXIS, Y_AXIS] : slope < 1e-3 ? [level(), Z_AXIS] : [level()];
  return axes.map((axis) => ({
    axis,
    inner: dot(gap, axis),
    outer: dot(gap, axis),
    kind: 'opening',
    weight: OPENING_WEIGHT,
  }));
}

/** What to add to the `rough` shift, which the actual zones of the pairs have had already. */
export function fineShift(pairs: readonly ZonePair[], rough: Vec3, tolerance: number): Vec3 {
  const byPlane = new Map<string, Demand>();
  const ofApertures = gather(pairs, ({ expected, actual }) => {
    const [surfaces, apertures] = [
      gather(actual, (one) => one.surfaces),
      gather(actual, (one) => one.apertures),
    ];
    for (const face of gather(expected, (one) => one.surfaces)) {
      const demand = demandOfSurface(face, surfaces);
      if (!demand) continue;
      const figures = [...demand.axis, dot(demand.axis, face.polygon.inner), demand.inner, demand.outer];
      byPlane.set(figures.map((figure) => Math.round(figure * 1e3)).join(), demand);
    }
    return gather(expected, (zone) => gather(zone.apertures, (one) => demandsOfAperture(one, apertures)));
  });
  const demands = [...byPlane.values(), ...ofApertures];
  const back = scale(rough, -1);
  const none: Vec2 = [0, 0];
  const [x, y] = bestShift(
    demands.flatMap((one) => (Math.abs(one.axis[2]) < 1e-3 ? { ...one, axis: dropZ(one.axis) } : [])),
    { rough: none, unmoved: dropZ(back) },
    tolerance,
    2,
  );
  const [z] = bestShift(
    demands.flatMap((one) =>
      Math.abs(one.axis[2]) > 0.999999 ? { ...one, axis: [one.axis[2], 0] as const } : [],
    ),
    { rough: none, unmoved: [back[2], 0] },
    tolerance,
    1,
  );
  return [x, y, z];
}

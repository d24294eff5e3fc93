import { sumBy } from '../../collections.js';
import { IDENTITY } from '../frame.js';
import { areaOf, areaVector, perimeterOf, type Ring } from '../polygons/polygon.js';
import { Region } from '../polygons/region.js';
import { unionOf } from '../search/box.js';
import { crossSection } from './section.js';
import type { Solid } from './solid.js';
import { length, Z_AXIS } from '../vector.js';

/** What the body of a space measures. */
export interface SpaceSize {
  volume: number;
  height: number;
  /** As seen from above. */
  plan: number;
  /** The plan with its holes filled. */
  outline: number;
  /** The part of the plan that every standard counts: it is floor, and has full headroom. */
  usable: number;
  /** Of the outline, and with the edges of the holes too. */
  perimeter: { outer: number; all: number };
  /** The area of the upright faces. */
  walls: number;
  ceiling: number;
  /** Whether it has the same plan at every height. */
  isPrism: boolean;
}

/** In metres. Under a lower ceiling, standards count the floor in part or not at all. */
const HEADROOM = 2.3;

export function measureSpace(solids: readonly Solid[]): SpaceSize {
  const { min, max } = unionOf(solids.map(({ box }) => box));
  const frame = { ...IDENTITY, origin: min };
  const regionOf = (rings: readonly Ring[]): Region => Region.ofRings(rings, frame).healed();
  const triangles = solids.flatMap(({ mesh }) => mesh.triangles());
  const level = triangles.filter((triangle) => {
    const vector = areaVector(triangle);
    return Math.abs(vector[2]) > 0.01 * length(vector);
  });
  const region = regionOf(level.filter((triangle) => areaVector(triangle)[2] > 0));
  const { outers } = region.rings(frame);
  const [plan, height, volume] = [region.area(), max[2] - min[2], sumBy(solids, (solid) => solid.volume())];
  const isPrism = volume > 0.995 * plan * height;
  const sectionAt = (rise: number): Region =>
    regionOf(crossSection(triangles, { normal: Z_AXIS, offset: min[2] + rise }));
  const levelArea = sumBy(level, areaOf);
  return {
    volume,
    height,
    plan,
    outline: sumBy(outers, areaOf),
    usable: isPrism ? plan : Math.min(plan, sectionAt(0.05).intersect(sectionAt(HEADROOM)).area()),
    perimeter: { outer: sumBy(outers, perimeterOf), all: region.perimeter() },
    walls: sumBy(triangles, areaOf) - levelArea,
    ceiling: levelArea - plan,
    isPrism,
  };
}

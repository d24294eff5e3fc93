import { maxBy } from '../../collections.js';
import { centreOf } from '../search/box.js';
import { FlatFace } from './flat-face.js';
import { areaOf } from './polygon.js';
import { Region } from './region.js';

/** Cuts a polygon through its holes, until it has none. */
export function withoutHoles(polygon: FlatFace): FlatFace[] {
  const hole = maxBy(polygon.holes, areaOf);
  if (!hole) return [polygon];
  const { min, max } = polygon.extent;
  const [x] = centreOf(polygon.extentOf(hole));
  const left = Region.of([
    [min[0] - 1, min[1] - 1],
    [x, min[1] - 1],
    [x, max[1] + 1],
    [min[0] - 1, max[1] + 1],
  ]);
  const whole = polygon.regionOf();
  return (
    [whole.intersect(left), whole.minus(left)]
      .flatMap((half) => half.faces(polygon.frame))
      // A hole that is too thin to cut through is dropped.
      .flatMap(({ outer, holes }) =>
        withoutHoles(new FlatFace({ outer, holes: holes.length < polygon.holes.length ? holes : [] })),
      )
  );
}

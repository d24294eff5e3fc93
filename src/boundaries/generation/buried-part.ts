import { gather } from '../../collections.js';
import { transformPoint } from '../../geometry/frame.js';
import { Region } from '../../geometry/polygons/region.js';
import { THICKEST } from '../crossing.js';
import { reachBehind } from './cells.js';
import type { SpaceFace } from './generated-boundary.js';
import { isSteep, viewOf } from './ground.js';
import type { Setting } from './look-behind.js';
import { SightLine } from './sight-line.js';

/** The part of an upright or steep face's plane that has the ground outside it. Nothing for a level face. */
export function buriedPartOf(
  face: SpaceFace,
  { ground, surroundings, tolerance }: Setting,
): Region | undefined {
  const { polygon } = face;
  if (!isSteep(polygon.normal)) return undefined;
  if (ground.hasTerrain) {
    const line = new SightLine(face, polygon.inner, surroundings, tolerance);
    const { end } = line.construction((hit) => !line.runsAlong(hit));
    return ground.below(polygon, polygon.normal, end > 0 && end <= THICKEST ? end : undefined);
  }
  const below = ground.below(polygon)!;
  const level = ground.heightAt(polygon.inner);
  if (!ground.isGuessed || polygon.box.min[2] >= level) return below;
  // A door or window under a level that is only a guess has a light well, or steps down to it.
  const view = viewOf(polygon, polygon.normal);
  const top = (level - view.origin[2]) / view.y[2] + 1;
  const wells = gather(surroundings.openings.near(reachBehind(polygon, 0), 0), ({ element, solid }) => {
    const { min, max } = solid.mesh.extentIn(view);
    const isAcross =
      max[2] - min[2] <= 2 * THICKEST &&
      surroundings.hostsOf(element).some((host) => {
        const extent = surroundings.extentOf(host, view);
        return extent.max[2] - extent.min[2] < extent.max[0] - extent.min[0];
      });
    if (!isAcross || !surroundings.fillingOf(element)) return [];
    const outer = [
      [min[0], min[1]],
      [max[0], min[1]],
      [max[0], top],
      [min[0], top],
    ].map(([x, y]) => transformPoint(view, [x!, y!, 0]));
    return min[1] < top ? [polygon.regionOf({ outer, holes: [] })] : [];
  });
  return wells.length > 0 ? below.minus(Region.union(wells)) : below;
}

import type { Ground } from '../../boundaries/generation/ground.js';
import { widePartsOf } from '../../geometry/polygons/flat-face.js';
import { Region } from '../../geometry/polygons/region.js';
import { counterpartsOf, type Patch } from './impact-patches.js';

/** In metres: a floor up to this far above the ground lies on it. */
const NEAR_GROUND = 0.5;

/** The part of a patch that is against the ground, or else whether all of it is. */
function buriedPart(patch: Patch, computed: readonly Patch[], ground: Ground): Region | boolean {
  const { polygon, outward } = patch;
  const counterparts = counterpartsOf(patch, computed);
  const regionsOf = (kind: Patch['kind']): Region[] =>
    counterparts.filter((other) => other.kind === kind).map((other) => polygon.regionOf(other.polygon));
  const [buried, free] = [regionsOf('ground'), regionsOf('external')];
  if (buried.length > 0) return free.length === 0 || Region.union(buried);
  if (free.length > 0) return false;
  const isLow = polygon.inner[2] <= ground.heightAt(polygon.inner) + NEAR_GROUND;
  return ground.below(polygon) ?? (outward[2] < 0 && isLow);
}

/** For a file that never says "earth": its external patches count as ground where the ground is behind them. */
export function withGround(
  exported: readonly Patch[],
  computed: readonly Patch[],
  ground: Ground,
  tolerance: number,
): Patch[] {
  return exported.flatMap((patch): Patch[] => {
    const buried = patch.kind === 'external' && buriedPart(patch, computed, ground);
    if (typeof buried === 'boolean') return [buried ? { ...patch, kind: 'ground' } : patch];
    const partsOf = (region: Region, kind: Patch['kind']): Patch[] =>
      widePartsOf(region, patch.polygon.frame, tolerance / 2).map((polygon) => ({ ...patch, kind, polygon }));
    const whole = patch.polygon.regionOf();
    const [below, above] = [
      partsOf(whole.intersect(buried), 'ground'),
      partsOf(whole.minus(buried), 'external'),
    ];
    if (below.length === 0) return [patch];
    return above.length === 0 ? [{ ...patch, kind: 'ground' }] : [...below, ...above];
  });
}

// One fault shows in several places: on both sides of a wall, and on the surfaces that meet it.
import { append, gather } from '../../collections.js';
import { THICKEST } from '../../boundaries/crossing.js';
import { AXES, boxAround, gapBetween, type Box } from '../../geometry/search/box.js';
import { cross, dot, length, normalise } from '../../geometry/vector.js';
import type { ComparedFace, ComparedZone } from './compared-model.js';
import { KINDS, type Difference, type SurfaceDifference } from './difference.js';
import type { ZonePair } from './zone-pairs.js';

/** In metres. */
const NEAR = 0.3;
/** A cosine. */
const PARALLEL = 0.8;

interface Placed {
  difference: SurfaceDifference;
  box: Box;
  /** The rooms on the other side, in either model. */
  behind: ZonePair[];
}

const isOf = ({ kind }: Difference, what: 'space' | 'surface' | 'opening'): boolean => kind.startsWith(what);

function isWithin(inner: Box, outer: Box): boolean {
  return AXES.every(
    (i) => inner.min[i] >= outer.min[i] - THICKEST && inner.max[i] <= outer.max[i] + THICKEST,
  );
}

/** Whether an opening is where it would be if it had moved or grown with a displaced surface. */
function hasGoneWith(surface: Difference, opening: Difference, gap: number): boolean {
  const [{ shift }, way] = [opening, surface.shift!];
  if (shift) return length(cross(shift, normalise(way))) < NEAR && length(shift) < length(way) + NEAR;
  return opening.kind === 'opening-size' && gap <= NEAR;
}

function explains(cause: Placed, effect: Placed): boolean {
  const [first, second] = [cause.difference, effect.difference];
  const gap = gapBetween(cause.box, effect.box);
  const isSameRoom = first.pair === second.pair;
  const isAcross =
    !isSameRoom && (cause.behind.includes(second.pair!) || effect.behind.includes(first.pair!));
  if (first.kind === 'space-missing' || first.kind === 'space-extra') return isAcross;
  if (isOf(first, 'space'))
    return isSameRoom && ['surface-missing', 'surface-extra', 'surface-area'].includes(second.kind);

  const [a, b] = [first, second].map(({ expected, actual }) => (expected ?? actual)!.polygon.normal);
  const isSameSpot = Math.abs(dot(a!, b!)) > PARALLEL && gap <= THICKEST && isWithin(effect.box, cause.box);
  if (isOf(first, 'opening')) return first.kind === second.kind && isAcross && isSameSpot;
  if (isOf(second, 'opening')) {
    if (first.kind === 'surface-displaced' && hasGoneWith(first, second, gap)) return true;
    // An opening stays in a surface that has only the wrong thing behind it.
    const isKept = isSameRoom && ['surface-side', 'surface-neighbour', 'surface-area'].includes(first.kind);
    return isSameSpot && !isKept && second.kind !== 'opening-kind';
  }
  if (first.actual && first.actual.entity === second.actual?.entity) return true;
  if (second.kind === 'surface-area') return isSameRoom || isAcross;
  if (first.kind !== 'surface-displaced' || second.kind === 'surface-displaced')
    return isAcross && isSameSpot;
  return ['surface-missing', 'surface-extra'].includes(second.kind)
    ? gap <= THICKEST
    : isWithin(effect.box, cause.box);
}

/** Sorts the differences, causes and large ones first, and sets `follows`. */
export function traceEffects(
  differences: readonly Difference[],
  pairOf: ReadonlyMap<ComparedZone | undefined, ZonePair>,
): Difference[] {
  const sorted = differences.toSorted(
    (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || b.area - a.area,
  );
  const earlier = new Map<ZonePair, Placed[]>();
  for (const difference of sorted as SurfaceDifference[]) {
    const { pair, expected, actual, outlines } = difference;
    if (!pair) {
      const box = boxAround([...outlines.expected, ...outlines.actual].flat());
      const isAt = ({ difference: { kind }, box: other }: Placed): boolean =>
        kind === 'surface-displaced' && gapBetween(box, other) <= THICKEST;
      difference.follows = [...earlier.values()].flat().find(isAt)?.difference;
      continue;
    }
    const zones = gather([expected, actual], (face?: ComparedFace) => [face?.adjacent, face?.zone]);
    const behind = [...new Set(zones.map((zone) => pairOf.get(zone)))].filter(
      (one): one is ZonePair => one !== undefined && one !== pair,
    );
    const placed = { difference, behind, box: boxAround([...outlines.expected, ...outlines.actual].flat()) };
    const rooms = [pair, ...behind];
    const cause = gather(rooms, (room) => earlier.get(room) ?? []).find((one) => explains(one, placed));
    difference.follows = cause && (cause.difference.follows ?? cause.difference);
    // An effect of a displaced wall may lead to the next, in the room above.
    if (!cause || difference.kind === 'surface-displaced' || difference.kind === 'surface-side')
      for (const room of rooms) append(earlier, room, placed);
  }
  return sorted;
}

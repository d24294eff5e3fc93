import type { Element } from '../../model/building.js';
import { statedExternal } from '../bounded-space.js';
import { CAVITY, THICKEST } from '../crossing.js';
import { isOpenBeyond } from './exposure.js';
import type { GeneratedBoundary } from './generated-boundary.js';
import type { Ground } from './ground.js';
import { WIDEST_GAP, type SightLine } from './sight-line.js';
import type { Surroundings } from './surroundings.js';

export interface Setting {
  surroundings: Surroundings;
  ground: Ground;
  tolerance: number;
}

/** In metres: a floor this little above the ground rests on it. */
export const RESTS_ON_GROUND = 0.3;

/**
 * What lies behind the start of a line. `isBuried` is known for an upright face. `isBounding` picks the elements
 * that some space meets first. Any other is a shade or the like, or a further layer.
 */
export function lookBehind(
  line: SightLine,
  isBuried: boolean | undefined,
  isBounding: (element: Element) => boolean,
  { surroundings, ground }: Setting,
): Pick<GeneratedBoundary, 'behind' | 'adjacent' | 'voidAt'> {
  const { first, space } = line;
  if (!first)
    return space && space.from <= WIDEST_GAP + 1e-3
      ? { behind: 'space', adjacent: space.element }
      : { behind: 'nothing' };
  const all = line.construction(() => true);
  if (space && space.from <= Math.min(all.end + CAVITY, THICKEST))
    return { behind: 'space', adjacent: space.element };
  const { end } = line.construction(
    (hit) => isBounding(hit.element) || (hit.to <= THICKEST && !line.runsAlong(hit)),
  );
  if (end > THICKEST) return { behind: 'construction' };

  const exit = line.at(end);
  const isFloor = line.face.polygon.normal[2] < 0;
  const isInGround = isBuried ?? exit[2] < ground.heightAt(exit) + (isFloor ? RESTS_ON_GROUND : 0);
  const isOpen = isOpenBeyond(line, end, isInGround, surroundings) ?? statedExternal(first.element) ?? true;
  if (isOpen) return { behind: isInGround ? 'ground' : 'outside' };
  return all.end > THICKEST
    ? { behind: 'construction' }
    : { behind: 'void', voidAt: line.at(end + CAVITY / 2) };
}

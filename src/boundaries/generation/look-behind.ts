import { NONE } from '../../collections.js';
import type { Element } from '../../model/building.js';
import { statedExternal } from '../bounded-space.js';
import { CAVITY, THICKEST } from '../crossing.js';
import { isOpenBeyond } from './exposure.js';
import type { GeneratedBoundary, Passage } from './generated-boundary.js';
import type { Ground } from './ground.js';
import { WIDEST_GAP, type Hit, type SightLine } from './sight-line.js';
import type { Surroundings } from './surroundings.js';

export interface Setting {
  surroundings: Surroundings;
  ground: Ground;
  tolerance: number;
}

/** In metres: a floor this little above the ground rests on it. */
export const RESTS_ON_GROUND = 0.3;

/** The items of one body are one passage. What lies mostly within another element adds nothing. */
function passagesOf(layers: readonly Hit[]): Passage[] {
  const passages: Passage[] = [];
  for (const { element, from, to } of layers) {
    const last = passages.at(-1);
    if (last?.element === element) last.to = Math.max(last.to, to);
    else if (!last || to - last.to > (to - from) / 2) passages.push({ element, from, to });
  }
  return passages;
}

/**
 * What lies behind the start of a line. `isBuried` is known for an upright face. `isBounding` picks the elements
 * that some space meets first. Any other is a shade or the like, or a further layer.
 */
export function lookBehind(
  line: SightLine,
  isBuried: boolean | undefined,
  isBounding: (element: Element) => boolean,
  { surroundings, ground }: Setting,
): Pick<GeneratedBoundary, 'behind' | 'adjacent' | 'voidAt' | 'passages' | 'depth'> {
  const { first, space } = line;
  if (!first)
    return space && space.from <= WIDEST_GAP + 1e-3
      ? { behind: 'space', adjacent: space.element, passages: NONE, depth: Math.max(0, space.from) }
      : { behind: 'nothing', passages: NONE, depth: 0 };
  const all = line.construction(() => true);
  if (space && space.from <= Math.min(all.end + CAVITY, THICKEST))
    return {
      behind: 'space',
      adjacent: space.element,
      passages: passagesOf(all.layers),
      depth: Math.max(0, space.from),
    };
  const { end, layers } = line.construction(
    (hit) => isBounding(hit.element) || (hit.to <= THICKEST && !line.runsAlong(hit)),
  );
  if (end > THICKEST) return { behind: 'construction', passages: NONE };
  const way = { passages: passagesOf(layers), depth: end };

  const exit = line.at(end);
  const isFloor = line.face.polygon.normal[2] < 0;
  const isInGround = isBuried ?? exit[2] < ground.heightAt(exit) + (isFloor ? RESTS_ON_GROUND : 0);
  const isOpen = isOpenBeyond(line, end, isInGround, surroundings) ?? statedExternal(first.element) ?? true;
  if (isOpen) return { behind: isInGround ? 'ground' : 'outside', ...way };
  return all.end > THICKEST
    ? { behind: 'construction', passages: NONE }
    : { behind: 'void', voidAt: line.at(end + CAVITY / 2), ...way };
}

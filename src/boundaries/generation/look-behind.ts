import { NONE } from '../../collections.js';
import type { Element } from '../../model/building.js';
import { statedExternal } from '../bounded-space.js';
import { CAVITY, THICKEST } from '../crossing.js';
import { isOpenAt } from './exposure.js';
import type { GeneratedBoundary, Passage } from './generated-boundary.js';
import type { Ground } from './ground.js';
import { FURTHEST, THIN_AIR, WIDEST_GAP, type Hit, type SightLine } from './sight-line.js';
import type { Surroundings } from './surroundings.js';

export interface Setting {
  surroundings: Surroundings;
  ground: Ground;
  tolerance: number;
  /** In metres: enclosed air up to this thick is a part of the construction. */
  cavity?: number;
}

export interface Sighting extends Pick<
  GeneratedBoundary,
  'behind' | 'adjacent' | 'voidAt' | 'passages' | 'depth'
> {
  /** How far things matter to it, in metres. */
  reach: number;
  /** Whether empty air lies between the construction and the space behind it. */
  isAcrossAir?: boolean;
}

/** In metres: a floor this little above the ground rests on it. */
export const RESTS_ON_GROUND = 0.3;

/** The items of one body are one passage. What lies mostly within another element adds nothing. */
function passagesOf(layers: readonly Hit[], first: Hit): Passage[] {
  const passages: Passage[] = [{ element: first.element, from: first.from, to: first.to }];
  for (const { element, from, to } of layers) {
    const last = passages.at(-1)!;
    if (last.element === element) last.to = Math.max(last.to, to);
    else if (to - last.to > (to - from) / 2) passages.push({ element, from, to });
  }
  return passages;
}

function withNoElement({ space, air, isOpen }: SightLine): Sighting {
  if (!space || space.from > air + WIDEST_GAP + 1e-3)
    return { behind: 'nothing', passages: NONE, depth: 0, reach: isOpen ? THIN_AIR : FURTHEST };
  const depth = Math.max(0, space.from);
  return { behind: 'space', adjacent: space.element, passages: NONE, depth, reach: depth };
}

/**
 * What lies behind the start of a line. `isBuried` is known for an upright face. `isBounding` picks the elements
 * that some space meets first. Any other is a shade or the like, or a further layer.
 */
export function lookBehind(
  line: SightLine,
  isBuried: boolean | undefined,
  isBounding: (element: Element) => boolean,
  setting: Setting,
  cavity = CAVITY,
): Sighting {
  const { surroundings, ground } = setting;
  const { first, air, face } = line;
  if (!first) return withNoElement(line);
  const toSpace = (layers: readonly Hit[], { element, from }: Hit): Sighting => ({
    behind: 'space',
    adjacent: element,
    passages: passagesOf(layers, first),
    depth: Math.max(0, from),
    reach: from,
  });
  const all = line.construction(() => true, cavity);
  const { space } = line;
  if (space && space.from <= all.end + cavity && !line.endsInConstruction(all.layers, space.from))
    return toSpace(all.layers, space);
  const { layers, end } = line.construction(
    (hit) => isBounding(hit.element) || (hit.to - hit.from <= THICKEST && !line.runsAlong(hit)),
    cavity,
  );
  const adiabatic: Sighting = { behind: 'construction', passages: NONE, reach: air + THICKEST };
  if (line.endsInConstruction(layers, end)) return adiabatic;

  const way = { passages: passagesOf(layers, first), depth: end, reach: end };
  const exit = line.at(end);
  const isFloor = face.polygon.normal[2] < 0;
  const isInGround = isBuried ?? exit[2] < ground.heightAt(exit) + (isFloor ? RESTS_ON_GROUND : 0);
  const isOpen =
    isOpenAt(exit, face.polygon, isInGround, surroundings) ?? statedExternal(first.element) ?? true;
  if (!isOpen && line.endsInConstruction(all.layers, all.end)) return adiabatic;
  // The space behind looks through the same air at this construction.
  const next = isOpen ? line.hits.find(({ from }) => from > all.end) : line.nextAfter(all.end);
  const gap = (next?.from ?? Infinity) - all.end;
  const isAcross = next?.element.kind === 'space' && !line.endsInConstruction(all.layers, all.end);
  if (isAcross && (!isOpen || gap <= THIN_AIR)) return { ...toSpace(all.layers, next), isAcrossAir: true };
  if (isOpen) return { behind: isInGround ? 'ground' : 'outside', ...way };
  if (setting.cavity && setting.cavity > cavity && gap <= setting.cavity)
    return lookBehind(line, isBuried, isBounding, setting, setting.cavity);
  return { behind: 'void', voidAt: line.at(end + CAVITY / 2), ...way, reach: next?.from ?? end };
}

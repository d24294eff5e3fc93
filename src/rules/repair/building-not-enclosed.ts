import type { Generation } from '../../boundaries/generate.js';
import { gather } from '../../collections.js';
import type { RuleResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { counted, located } from '../../findings/wording.js';
import type { Element, Model } from '../../model/building.js';
import { addedKindOf } from '../../model/new-space.js';
import { valueOf } from '../../model/unreadable.js';
import { IDM } from '../space-boundaries/sources.js';

export const BUILDING_NOT_ENCLOSED: Rule = {
  id: 'building-not-enclosed',
  title: 'The elements enclose each part of the building that has no spaces',
  source: IDM,
  severity: 'fail',
  defect: 'A part of the building is open to the outside',
  actor: 'author',
  why: 'A repair cannot find the rooms there, so the simulation lacks them, and their neighbours face the weather.',
  mend: 'Model the roof, floor or wall that is missing. Export it as a roof, slab, wall or curtain wall.',
};

/** A screen or a gable may have a window that borders no room. A storey that is open has many. */
const [FEWEST_WINDOWS, FAILING_SHARE] = [2, 0.1];

function nothingEnclosed(elements: readonly Element[]): RuleResult {
  const count = (holds: (element: Element) => boolean): number => elements.filter(holds).length;
  const walls = count(({ kind, classes }) => kind === 'wall' || classes.has('IfcCurtainWall'));
  const slabs = count(({ kind, classes, parts }) => kind === 'slab' || (classes.has('IfcRoof') && !parts));
  return {
    message: `It has no indoor spaces, and its elements enclose none. It has ${counted(walls, 'wall')}, and ${counted(slabs, 'slab or roof', 'slabs and roofs')}.`,
  };
}

/** After a repair all enclosed air has a space, so a window with no boundary has the open air on both sides. */
export function checkEnclosed(
  { elements }: Model,
  { boundaries, unbounded, notRooms }: Generation,
): RuleResult {
  if (boundaries.size + unbounded.size === 0) return nothingEnclosed(elements);
  const reasons = new Set([...notRooms.values()].map(({ reason }) => reason));
  if (unbounded.size > 0 || reasons.has('left-out')) return undefined;
  const bounded = new Set(
    gather([...boundaries.values()], (all) => all.map(({ element }) => element?.opening)),
  );
  const windows = elements.filter(
    ({ kind, opening }) => kind === 'window' && opening?.host && valueOf(opening.body),
  );
  const outside = windows.filter(({ opening }) => !bounded.has(opening));
  if (outside.length < FEWEST_WINDOWS) return 'pass';
  // An author who has drawn rooms may have left out a neighbour or a porch on purpose.
  const isUndrawn = [...boundaries.keys()].every(addedKindOf);
  // A space with no body may be the very room that is open.
  const fails = reasons.has('replaced') || (isUndrawn && outside.length >= FAILING_SHARE * windows.length);
  return {
    status: fails ? 'fail' : 'warn',
    message: `${outside.length} of its ${windows.length} windows border no enclosed air, such as ${located(outside[0]!.entity)}. A roof, floor or wall is missing there.`,
    related: outside.map(({ entity }) => entity),
  };
}

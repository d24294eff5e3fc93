import { remembered } from '../../../collections.js';
import type { ExpectedElement } from '../../../criteria/case-criteria.js';
import { expectedBox } from '../../../criteria/expected-shapes.js';
import { fail, pass, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { BoxTree } from '../../../geometry/search/box-tree.js';
import type { Box } from '../../../geometry/search/box.js';
import type { Element } from '../../../model/building.js';
import type { CaseContext } from '../case-context.js';

export const SLAB_CLASS: Rule = {
  id: 'slab-class',
  title: 'A floor is not written as a roof, and a roof not as a base slab',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'Importers choose the construction, and whether the sun or the ground lies behind it, by the class and PredefinedType.',
  defect: 'Slabs are written as the wrong kind',
  mend: 'Write a floor as an IfcSlab of type FLOOR or BASESLAB, and a roof as an IfcRoof or an IfcSlab of type ROOF.',
};

/** In metres: a room may start above a floor finish. */
const MAX_GAP = 0.3;

/** What a slab says of itself, where that decides what lies behind it. */
export function statedRoleOf(slab: Element): 'roof' | 'base slab' | undefined {
  const { classes, predefinedType, typeObject, whole } = slab;
  const type =
    predefinedType && predefinedType !== 'NOTDEFINED' ? predefinedType : typeObject?.predefinedType;
  if (classes.has('IfcRoof') || whole?.classes.has('IfcRoof') || type === 'ROOF') return 'roof';
  return type === 'BASESLAB' ? 'base slab' : undefined;
}

const roomIndices = new WeakMap<CaseContext, BoxTree<Box>>();

/** Whether a room of the verdict stands on the slab, and whether one lies under it. */
function roomsAt(context: CaseContext, slab: ExpectedElement): { above: boolean; below: boolean } {
  const rooms = remembered(roomIndices, context, () => {
    const spaces = context.criteria.elements.filter(({ kind, external }) => kind === 'space' && !external);
    return new BoxTree(
      spaces.flatMap((space) => expectedBox(space) ?? []),
      (box) => box,
    );
  });
  const box = expectedBox(slab);
  const near = (box ? rooms.near(box, MAX_GAP) : []).filter((room) =>
    [0, 1].every(
      (i) => Math.min(room.max[i]!, box!.max[i]!) - Math.max(room.min[i]!, box!.min[i]!) > MAX_GAP,
    ),
  );
  return {
    above: near.some(({ min }) => Math.abs(min[2] - box!.max[2]) <= MAX_GAP),
    below: near.some(({ min }) => min[2] < box!.min[2] - MAX_GAP),
  };
}

/** A slab with rooms on both sides may be a roof in part. What the reference says too is no difference. */
function contradictsPlace(context: CaseContext, expected: ExpectedElement, actual: Element): boolean {
  const role = statedRoleOf(actual);
  if (!role || role === expected.role) return false;
  const { above, below } = roomsAt(context, expected);
  return role === 'roof' ? above && !below : below;
}

export function checkSlabClass(
  context: CaseContext,
  expected: ExpectedElement,
  actual: Element,
): CriterionResult {
  if (!contradictsPlace(context, expected, actual)) return pass('Its class and type fit its place.');
  const role = statedRoleOf(actual);
  const fact = role === 'roof' ? 'it is the lowest floor of a room' : 'a room lies under it';
  return fail(`It is written as a ${role}, but ${fact}.`, { actual: role, cause: role });
}

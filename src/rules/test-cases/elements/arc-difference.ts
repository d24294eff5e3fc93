import { sumBy } from '../../../collections.js';
import type { ExpectedBody } from '../../../criteria/case-criteria.js';
import type { Defect } from '../../../findings/causes.js';
import type { Measures } from '../../../findings/measures.js';
import type { CriterionResult } from '../../../findings/rule-result.js';
import { located } from '../../../findings/wording.js';
import { hasArcs, type Arc, type Loop } from '../../../geometry/curves/loop.js';
import { distance2 } from '../../../geometry/vector.js';
import type { Element } from '../../../model/building.js';
import { valueOf } from '../../../model/unreadable.js';
import { rounded } from '../../../rounding.js';

const LEAST_DEGREES = 1;

const ARC_LOST: Defect = {
  id: 'arc-lost',
  title: 'Profiles with an arc are written without it',
  mend: 'Write the arc into the profile, as a trimmed circle or an IfcArcIndex, or as enough chords.',
};
const WRONG_TRIMS: Defect = {
  id: 'arc-trims',
  title: 'Arcs span the wrong angle',
  mend: "Correct the trims of the circle, their SenseAgreement, or the project's angle unit.",
};
export const TOO_FEW_CHORDS: Defect = {
  id: 'too-few-chords',
  title: 'Curves have too few chords',
  mend: 'Write the arc itself, or divide it into more chords. A full circle needs at least 26.',
};

function arcsOf(loop: Loop): (Arc & { radius: number })[] {
  return loop.flatMap(({ point, arc }) => (arc ? { ...arc, radius: distance2(point, arc.centre) } : []));
}

/** Whether each item is an extrusion with no arc, and with too few corners for chords. */
function hasLostArc(wanted: Loop, { body }: Element): boolean {
  const items = valueOf(body)?.items ?? [];
  const isPlain = (outer?: Loop): boolean =>
    !!outer && !hasArcs(outer) && outer.length <= Math.max(4, wanted.length);
  return (
    hasArcs(wanted) &&
    items.length > 0 &&
    items.every(({ extrusion }) => isPlain(extrusion?.profile.area?.outer))
  );
}

/** Adds the likely cause to a failure of shape: the body has lost its arc, or has another part of the right circle. */
export function withArcHint(
  measures: Measures,
  failure: CriterionResult,
  expected: ExpectedBody | undefined,
  actual: Element,
): CriterionResult {
  const outline = expected?.area.outer ?? [];
  const profile = valueOf(actual.body)?.items[0]?.extrusion?.profile;
  const hinted = (hint: string, defect: Defect): CriterionResult => ({
    ...failure,
    message: `${hint} ${failure.message}`,
    cause: defect.id,
    defect,
  });
  if (hasLostArc(outline, actual))
    return hinted(`Its profile should have an arc, and ${located(profile!.entity)} has none.`, ARC_LOST);
  const [wantedArcs, foundArcs] = [arcsOf(outline), arcsOf(profile?.area?.outer ?? [])];
  for (const { radius } of wantedArcs) {
    const degreesOf = (arcs: typeof wantedArcs): number =>
      sumBy(
        arcs.filter((arc) => Math.abs(arc.radius - radius) <= measures.tolerance),
        ({ sweep }) => (Math.abs(sweep) * 180) / Math.PI,
      );
    const [wanted, found] = [degreesOf(wantedArcs), degreesOf(foundArcs)];
    if (found === 0 || Math.abs(found - wanted) < LEAST_DEGREES) continue;
    const spans = `spans ${rounded(found, 1)}°, expected ${rounded(wanted, 1)}°`;
    return hinted(`Its arc of radius ${measures.length(radius)} ${spans}.`, WRONG_TRIMS);
  }
  return failure;
}

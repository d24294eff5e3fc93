import { dot } from '../../geometry/vector.js';
import type { SurfaceDifference } from '../../energy/compare/difference.js';
import { fail, type CriterionResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { SOURCE, type EnergyContext } from './energy-context.js';

export const ENERGY_SURFACE_PLACE: Rule = {
  id: 'energy-surface-place',
  title: 'Each surface is there, in its place',
  source: SOURCE,
  severity: 'fail',
  defect: 'Surfaces are in the wrong place',
  why: 'The places of the surfaces give the areas and the volume, and so the heat loss.',
  mend: 'Put each surface within the thickness of its wall or slab, and let it reach to the surfaces that it meets.',
};

const MISSING = {
  id: 'surface-missing',
  title: 'Surfaces are missing',
  mend: 'Export a surface for each wall, floor and ceiling of each space. It must face out of the space that it names first.',
};
const EXTRA = {
  id: 'surface-extra',
  title: 'The export has surfaces too many',
  mend: 'Export each face of a space once. gbXML has one Surface for both sides of a wall.',
};

function displaced(
  { expected, actual, shift }: Required<SurfaceDifference>,
  context: EnergyContext,
): CriterionResult {
  const { measures } = context;
  const height = dot(shift, expected.polygon.normal);
  const [least, most] = [expected.within[0] - actual.within[1], expected.within[1] - actual.within[0]];
  const deviation = Math.max(least - height, height - most, 0);
  const way = `${height > 0 ? 'outward' : 'inward'}, so that the room is too ${height > 0 ? 'large' : 'small'}`;
  const start = `${context.nameOf(actual)} lies ${measures.gap(Math.abs(height))} too far ${way}.`;
  if (least === most && deviation <= measures.tolerance)
    return fail(
      `${context.nameOf(actual)} is tilted or turned by more than ${context.expected.tolerances.degrees}°.`,
    );
  const allowed =
    most > least
      ? `It may lie anywhere within the thickness of its element, ${measures.gap(most - least)}.`
      : `${measures.gap(measures.tolerance)} is allowed.`;
  return fail(`${start} ${allowed}`, { deviation, unit: 'm' });
}

export function describePlace(difference: SurfaceDifference, context: EnergyContext): CriterionResult {
  const { kind, expected, actual, area, pair } = difference;
  const size = context.area(area);
  if (kind === 'surface-displaced') return displaced(difference as Required<SurfaceDifference>, context);
  if (kind === 'surface-missing')
    return fail(`The space has no surface on ${size} of this ${context.describe(expected!)}.`, {
      defect: MISSING,
    });
  if (kind === 'surface-doubled')
    return fail(`${size} of this ${context.describe(expected!)} is there twice, so twice the heat passes.`, {
      defect: EXTRA,
    });
  const remark = pair!.expected.every(({ isClosed }) => isClosed)
    ? ''
    : ' The space of the reference is not closed itself.';
  return fail(`${context.nameOf(actual!)} has ${size} where no surface is expected.${remark}`, {
    defect: EXTRA,
  });
}

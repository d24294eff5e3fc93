import type { ComparedFace, ComparedModel } from '../../energy/compare/compared-model.js';
import { isExposed } from '../../energy/model.js';
import type { SurfaceDifference } from '../../energy/compare/difference.js';
import { fail, warn, type CriterionResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { SOURCE, behindOf, type EnergyContext } from './energy-context.js';

export const ENERGY_SURFACE_SIDE: Rule = {
  id: 'energy-surface-side',
  title: 'Each surface has the expected side: outdoor air, ground or a space',
  source: SOURCE,
  severity: 'fail',
  defect: 'Surfaces have the wrong thing behind them',
  why: 'Outdoor air, the ground and a neighbouring room have very different temperatures, and only outdoor air brings sun and wind.',
  mend: 'Choose the type by what lies behind the surface. In gbXML: SlabOnGrade or an Underground type against the earth, ExteriorWall, Roof or RaisedFloor in the open air, and an interior type that names both spaces between rooms.',
};

const SIDES = {
  outdoors: 'in the open air',
  ground: 'against the ground',
  zone: 'between spaces',
  adiabatic: 'with nothing behind them',
};

/** In metres. */
const ABOVE_GROUND_FLOOR = 1.5;

/** A floor on the ground is safe to infer, and so is the open air at a roof or an upper storey. */
function dependsOnTerrain({ behind, polygon }: ComparedFace, { zones }: ComparedModel): boolean {
  if (behind === 'ground') return polygon.normal[2] >= -0.5;
  const isLower = (other: ComparedFace): boolean =>
    other.behind === 'outdoors' && other.polygon.box.min[2] < polygon.box.min[2] - ABOVE_GROUND_FLOOR;
  return !zones.some(({ surfaces }) => surfaces.some(isLower));
}

export function describeSide(
  { expected, actual, area }: Required<SurfaceDifference>,
  context: EnergyContext,
): CriterionResult {
  const message = `${context.nameOf(actual)} has ${behindOf(actual)} behind ${context.area(area)} of it, expected ${behindOf(expected)}.`;
  const details = { expected: expected.behind, actual: actual.behind };
  const [model, face] = context.expected.model.infersGround
    ? [context.expected.model, expected]
    : [context.comparison.actual, actual];
  if (model.infersGround && isExposed(expected) && isExposed(actual) && dependsOnTerrain(face, model))
    return warn(
      `${message} The IFC model does not say what lies against the ground, so that was inferred.`,
      details,
    );
  const [found, wanted] = [actual, expected].map(({ behind }) => SIDES[behind]);
  const title = `Surfaces ${wanted} are written as ${found}`;
  return fail(message, {
    ...details,
    defect: { id: `${expected.behind}-as-${actual.behind}`, title, mend: ENERGY_SURFACE_SIDE.mend },
  });
}

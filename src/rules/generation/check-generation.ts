import type { Generation } from '../../boundaries/generate.js';
import { areaTables } from '../../energy/area-tables.js';
import type { EnergyModel } from '../../energy/model.js';
import { Measures } from '../../findings/measures.js';
import type { CheckResult } from '../../findings/result.js';
import type { Rule } from '../../findings/rule.js';
import { RuleContext } from '../space-boundaries/rule-context.js';
import { ELEMENT_LEFT_OUT, reportLeftOut } from './element-left-out.js';
import { checkElementsFound, ELEMENT_NOT_FOUND } from './element-not-found.js';
import { reportNotRooms, SPACE_NOT_A_ROOM } from './space-not-a-room.js';
import { reportUnbounded, SPACE_NOT_BOUNDED } from './space-not-bounded.js';
import { checkGaps, SPACE_OFF_ELEMENT } from './space-off-element.js';
import { checkVoids, VOID_BEHIND_ELEMENT } from './void-behind-element.js';

export const GENERATION_RULES: readonly Rule[] = [
  SPACE_NOT_BOUNDED,
  SPACE_NOT_A_ROOM,
  ELEMENT_NOT_FOUND,
  VOID_BEHIND_ELEMENT,
  SPACE_OFF_ELEMENT,
  ELEMENT_LEFT_OUT,
];

/** Says what was made, and what in the model kept it from being better. */
export function checkGeneration(generation: Generation, energy: EnergyModel, tolerance: number): CheckResult {
  const context = new RuleContext(new Measures('metre', tolerance));
  reportUnbounded(generation, context);
  for (const [space, boundaries] of generation.boundaries) {
    context.onElement(ELEMENT_NOT_FOUND, space, checkElementsFound(boundaries, context));
    context.onElement(VOID_BEHIND_ELEMENT, space, checkVoids(boundaries, context));
    context.onElement(SPACE_OFF_ELEMENT, space, checkGaps(boundaries, context));
  }
  reportNotRooms(generation, context);
  reportLeftOut(generation, context);
  return context.collector.result(areaTables(energy));
}

import type { Generation } from '../../boundaries/generate.js';
import { probeBehind } from '../../boundaries/probe.js';
import { areaTables } from '../../energy/area-tables.js';
import type { EnergyModel } from '../../energy/model.js';
import { forAuthor } from '../../findings/actor.js';
import { Measures } from '../../findings/measures.js';
import type { CheckResult } from '../../findings/result.js';
import type { Rule } from '../../findings/rule.js';
import { counted } from '../../findings/wording.js';
import { checkEnvelope, ENVELOPE_NOT_CLOSED } from '../space-boundaries/envelope-not-closed.js';
import { RuleContext } from '../space-boundaries/rule-context.js';
import { ELEMENT_LEFT_OUT, reportLeftOut } from './element-left-out.js';
import { checkElementsFound, ELEMENT_NOT_FOUND } from './element-not-found.js';
import { checkCovered, OPENING_COVERED } from './opening-covered.js';
import { reportNotRooms, SPACE_NOT_A_ROOM } from './space-not-a-room.js';
import { reportUnbounded, SPACE_NOT_BOUNDED } from './space-not-bounded.js';
import { checkGaps, SPACE_OFF_ELEMENT } from './space-off-element.js';
import { checkVoids, VOID_BEHIND_ELEMENT } from './void-behind-element.js';

export const GENERATION_RULES: readonly Rule[] = forAuthor([
  SPACE_NOT_BOUNDED,
  ENVELOPE_NOT_CLOSED,
  SPACE_NOT_A_ROOM,
  ELEMENT_NOT_FOUND,
  VOID_BEHIND_ELEMENT,
  SPACE_OFF_ELEMENT,
  OPENING_COVERED,
  ELEMENT_LEFT_OUT,
]);

/** Says what was made, and what in the model kept it from being better. */
export function checkGeneration(generation: Generation, energy: EnergyModel, tolerance: number): CheckResult {
  const context = new RuleContext(new Measures('metre', tolerance));
  reportUnbounded(generation, context);
  const { setting } = generation;
  const lost = setting.surroundings.unreadable.length;
  checkEnvelope(energy, context, {
    prober: ({ zone, polygon, outward }) => probeBehind(zone.space, polygon, outward, setting),
    remark: lost > 0 ? `The body of ${counted(lost, 'element')} cannot be evaluated.` : undefined,
  });
  for (const [space, boundaries] of generation.boundaries) {
    context.onElement(ELEMENT_NOT_FOUND, space, checkElementsFound(boundaries, context));
    context.onElement(VOID_BEHIND_ELEMENT, space, checkVoids(boundaries, context));
    context.onElement(SPACE_OFF_ELEMENT, space, checkGaps(boundaries, context));
  }
  checkCovered([...generation.boundaries.values()].flat(), context);
  reportNotRooms(generation, context);
  reportLeftOut(generation, context);
  context.collector.findings.sort((a, b) => (b.area ?? 0) - (a.area ?? 0));
  return context.collector.result(areaTables(energy));
}

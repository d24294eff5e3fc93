import type { BuiltModel } from '../../convert/build-model.js';
import type { FittedGeometry } from '../../convert/energyplus/fit.js';
import { nameOfSpace, type Surface, type Zone } from '../../energy/model.js';
import type { FindingCollector } from '../../findings/collector.js';
import type { Violation } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { quoted } from '../../findings/wording.js';
import type { EntityRef } from '../../model/unreadable.js';

export const CONVERT_DOCS = 'docs/convert.md';

export interface ConversionContext extends BuiltModel {
  collector: FindingCollector;
  /** The zones that have no surface, and so are not in the model. */
  missing: readonly Zone[];
  /** The surfaces that are left out, since another is in their place. */
  doubles: readonly Surface[];
}

export interface ConversionRule extends Rule {
  check(context: ConversionContext): void;
}

/** About the surfaces of an EnergyPlus file. */
export interface FitRule extends Rule {
  check(geometry: FittedGeometry, context: Pick<ConversionContext, 'collector' | 'simulation'>): void;
}

export function reportOnZone(
  collector: FindingCollector,
  rule: Rule,
  { space }: Zone,
  violation: Violation,
): void {
  const { entity } = space;
  const subject = {
    id: `${rule.id}/${entity.globalId ?? nameOfSpace(space)}`,
    label: `Space ${quoted(nameOfSpace(space))}`,
    entity,
  };
  collector.report(rule, subject, violation);
}

export function relatedTo(parts: readonly { entity?: EntityRef }[]): EntityRef[] {
  const distinct = new Map(parts.flatMap(({ entity }) => (entity ? [[entity.id, entity] as const] : [])));
  return [...distinct.values()];
}

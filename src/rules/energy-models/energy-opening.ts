import type { ApertureDifference } from '../../energy/compare/difference.js';
import { fail, type CriterionResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { SOURCE, behindOf, type EnergyContext } from './energy-context.js';

export const ENERGY_OPENING: Rule = {
  id: 'energy-opening',
  title: 'Each door, window and air boundary is there, and no other',
  source: SOURCE,
  severity: 'fail',
  defect: 'Doors or windows are missing',
  why: 'Windows bring the solar gain and much of the heat loss, and air boundaries let rooms share their air.',
  mend: 'Export each door and window in the surface that holds it. In gbXML it is an Opening of that Surface.',
};

const KIND_WORDS = { door: 'a door', window: 'a window', air: 'an air boundary' };
const AIR_MEND =
  'Where no wall or floor parts two rooms, write an air boundary, and only there. In gbXML that is the type Air, of a Surface or an Opening.';
const DEFECTS = {
  'opening-extra': {
    id: 'opening-extra',
    title: 'The export has doors or windows too many',
    mend: 'Export only the doors and windows that the reference has, and each once.',
  },
  'opening-kind': {
    id: 'opening-kind',
    title: 'Doors, windows and air boundaries are mixed up',
    mend: 'Give each opening the type of what fills it. In gbXML that is its openingType.',
  },
  'air-missing': { id: 'air-missing', title: 'Air boundaries are written as solid surfaces', mend: AIR_MEND },
  'air-extra': { id: 'air-extra', title: 'Solid surfaces are written as air boundaries', mend: AIR_MEND },
};

export function describeOpening(
  { kind, expected, actual }: ApertureDifference,
  context: EnergyContext,
): CriterionResult {
  if (!actual)
    return fail(
      expected!.kind === 'air'
        ? `The air boundary of ${context.sizeOf([expected!])} towards ${behindOf(expected!)} is not there. No air passes in the export.`
        : `The export has no ${expected!.kind} here, expected one of ${context.sizeOf([expected!])}.`,
      { defect: expected!.kind === 'air' ? DEFECTS['air-missing'] : undefined },
    );
  const found = `${context.nameOf(actual)} is ${KIND_WORDS[actual.kind]}`;
  if (kind === 'opening-kind')
    return fail(`${found}, expected ${KIND_WORDS[expected!.kind]}.`, {
      expected: expected!.kind,
      actual: actual.kind,
      defect: DEFECTS[kind],
    });
  return fail(`${found} of ${context.sizeOf([actual])}, where none is expected.`, {
    defect: DEFECTS[actual.kind === 'air' ? 'air-extra' : 'opening-extra'],
  });
}

import { SAME_BUILDING } from '../../energy/compare/compare.js';
import { cornersOf, type ComparedModel } from '../../energy/compare/compared-model.js';
import { gather } from '../../collections.js';
import { boxAround } from '../../geometry/search/box.js';
import { fail, pass, type CriterionResult } from '../../findings/rule-result.js';
import { counted, rounded } from '../../findings/wording.js';
import type { Rule } from '../../findings/rule.js';
import { SOURCE, type EnergyContext } from './energy-context.js';

export const ENERGY_BUILDING: Rule = {
  id: 'energy-building',
  title: 'The export holds the same building',
  source: SOURCE,
  severity: 'fail',
  defect: 'The file holds another building',
  why: 'An export of another building fails almost every criterion, and those failures say nothing about the exporter.',
  mend: 'Give the export of this building, with its lengths in the unit that the file states.',
};

const OTHER_BUILDING = { id: 'other-building', title: ENERGY_BUILDING.defect!, mend: ENERGY_BUILDING.mend };

function sizeOf({ zones }: ComparedModel): number[] {
  const { min, max } = boxAround(gather(zones, cornersOf));
  return max.map((value, i) => value - min[i]!);
}

export function checkBuilding({ expected, comparison, measures }: EnergyContext): CriterionResult {
  const { otherCase, id, model } = expected;
  const { likeness, actual } = comparison;
  const details = { defect: OTHER_BUILDING };
  if (otherCase)
    return fail(
      `The file holds the building of ${otherCase}, not of ${id}. Run it as \`bpea-test run ${otherCase}\`.`,
      {
        ...details,
        expected: id,
        actual: otherCase,
      },
    );
  const share = `${rounded(100 * likeness, 0)} % of the expected wall area is in its place`;
  if (likeness >= SAME_BUILDING) return pass(`${share}.`);
  if (actual.zones.length === 0) return fail('The export has no space with surfaces.', details);
  const [wanted, found] = [sizeOf(model), sizeOf(actual)].map((size) =>
    size.map((one) => measures.length(one, 1)).join(' by '),
  );
  return fail(
    `Only ${share}. The export has ${counted(actual.zones.length, 'space')} within ${found}, expected ${model.zones.length} within ${wanted}.`,
    details,
  );
}

import type { Difference } from '../../energy/compare/difference.js';
import { fail, warn, type CriterionResult } from '../../findings/rule-result.js';
import { listed, quoted } from '../../findings/wording.js';
import type { Rule } from '../../findings/rule.js';
import { SOURCE, type EnergyContext } from './energy-context.js';

export const ENERGY_SPACE: Rule = {
  id: 'energy-space',
  title: 'Each room is one space, in its place',
  source: SOURCE,
  severity: 'fail',
  defect: 'Spaces are missing',
  why: 'Each space becomes a thermal zone, with its own loads and temperature.',
  mend: 'Export each room as one space, with the surfaces around it.',
};

const defectOf = (id: string, title: string, mend: string): CriterionResult['defect'] => ({
  id,
  title,
  mend,
});

export function describeSpaces(difference: Difference, context: EnergyContext): CriterionResult {
  const { kind, pair, area } = difference;
  const [expected, actual] = [pair!.expected, pair!.actual].map((zones) =>
    listed(zones.map(({ label }) => quoted(label))),
  );
  const floor = `${context.area(area)} of floor`;
  if (kind === 'space-missing') return fail(`The export has no space where ${expected} is, with ${floor}.`);
  if (kind === 'spaces-merged')
    return fail(`The rooms ${expected} are one space in the export, ${actual}.`, {
      defect: defectOf(
        kind,
        'Rooms are merged into one space',
        'Export each room as a space of its own, with an interior surface or an air boundary between them.',
      ),
    });
  if (kind === 'space-split')
    return fail(`The room ${expected} is several spaces in the export: ${actual}.`, {
      defect: defectOf(kind, 'Rooms are split into several spaces', 'Export each room as one space.'),
    });
  const message = `The export has the space ${actual}, with ${floor}, where none is expected.`;
  if (context.isVoid(difference)) return warn(`${message} The reference has a void there.`);
  return fail(message, {
    defect: defectOf(kind, 'The export has spaces too many', 'Export only the rooms that the reference has.'),
  });
}

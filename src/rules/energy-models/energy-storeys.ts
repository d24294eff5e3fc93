import { gather, maxBy } from '../../collections.js';
import { fail, pass, warn } from '../../findings/rule-result.js';
import { counted, quoted } from '../../findings/wording.js';
import type { Rule } from '../../findings/rule.js';
import { SOURCE, type EnergyContext } from './energy-context.js';

export const ENERGY_STOREYS: Rule = {
  id: 'energy-storeys',
  title: 'Each storey is there, at its level',
  source: SOURCE,
  severity: 'fail',
  defect: 'Storeys are missing or at the wrong level',
  why: 'Analysis tools group spaces and results by storey.',
  mend: 'Write a storey for each level that has spaces. In gbXML, its Level is in the length unit of the file.',
};

/** In metres: a storey's level may be the top of the floor's structure or of its finish. */
const FINISH = 0.15;

export function reportStoreys(context: EnergyContext, explainedBy: readonly string[]): void {
  const { expected, comparison, collector, measures } = context;
  const wanted = expected.model.storeys.filter(({ hasSpaces }) => hasSpaces);
  const { storeys } = comparison.actual;
  if (wanted.length > 0 && storeys.length === 0)
    return context.onBuilding(
      ENERGY_STOREYS,
      warn(`The export has no storeys, expected ${counted(wanted.length, 'storey')}.`),
    );
  const floors = gather([...expected.model.zones, ...comparison.actual.zones], ({ surfaces }) =>
    surfaces.filter(({ polygon, isOptional }) => polygon.normal[2] < -0.99 && !isOptional),
  );
  const slab = maxBy(floors, ({ within }) => within[1])?.within[1] ?? 0;
  const allowed = Math.max(expected.tolerances.length, FINISH, slab);
  // An export that is raised may keep its levels.
  const gapOf = (level: number, raised: number, found: { level: number }): number =>
    Math.abs(found.level + raised - level);
  const raised = maxBy(
    [comparison.frame.origin[2], 0],
    (by) => wanted.filter(({ level }) => storeys.some((one) => gapOf(level, by, one) <= allowed)).length,
  )!;
  for (const { id, label, level } of wanted) {
    const nearest = maxBy(storeys, (one) => -gapOf(level, raised, one))!;
    const deviation = gapOf(level, raised, nearest);
    const found = `${quoted(nearest.label)}, at ${measures.length(nearest.level, 3)}`;
    const details = { expected: level - raised, actual: nearest.level, entity: nearest.entity };
    const result =
      deviation <= allowed
        ? pass(`It is ${found}.`, details)
        : fail(`No storey is at ${measures.length(level - raised, 3)}. The nearest is ${found}.`, {
            ...details,
            deviation,
            unit: 'm',
            cause: 'level',
          });
    collector
      .about({ id, label: `Storey ${label}` }, undefined)
      .record(ENERGY_STOREYS.id, ENERGY_STOREYS, result, { explainedBy });
  }
}

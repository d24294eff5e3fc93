import { criterionId } from '../../criteria/case-criteria.js';
import type { Trait } from '../../criteria/verdict-format.js';
import { fail, pass } from '../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../findings/rule.js';
import { listed, located } from '../../findings/wording.js';
import { mainSite, type CheckedModel } from '../../matching/checked-model.js';
import type { EntityRef } from '../../model/unreadable.js';
import type { CaseContext } from './case-context.js';
import { TRAITS, type Bearer } from './traits.js';

export const ONLY_IN_EXPORT: Rule = {
  id: 'only-in-export',
  title: 'The export has no relationship, property or material where the reference has none',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: "Data that only the export has can change the analysis, and shows that the exporter's output has changed.",
  defect: 'The export has data that the reference does not have',
  mend: 'If the export is the better file, make it the reference, or delete the entry under "lacks" in the verdict file.',
};

const TOPIC = { id: 'lacks', label: 'Only in the export' };

export function lackCriterion(trait: Trait): string {
  return criterionId(TOPIC, trait);
}

interface Found extends Bearer {
  entity?: EntityRef;
}

/** The project, the site and the building, by their ids in a verdict. */
export function placesOf(model: CheckedModel): [string, Found][] {
  const [project, site, building] = [model.project, mainSite(model), model.buildings[0]];
  return [
    ['project', { project, entity: project?.entity }],
    ['site', { site, entity: site?.entity }],
    ['building', { building, entity: building?.entity }],
  ];
}

/** One criterion for each trait that a derived verdict's model lacks somewhere. */
export function reportLacks(context: CaseContext): void {
  const { criteria, model, collector, elements } = context;
  if (!criteria.lacks) return;
  const found = new Map<string, Found>(placesOf(model));
  for (const [{ id }, element] of elements.actualOf) found.set(id, { element, entity: element.entity });
  for (const [{ id }, [boundary]] of context.boundaries.actualOf)
    found.set(id, { boundary, entity: boundary?.entity });
  const named: Record<string, { longName?: string } | undefined> = {
    project: criteria.project,
    site: criteria.site,
    building: criteria.building,
  };
  const subject = collector.about(TOPIC, undefined);
  for (const [trait, ids] of Object.entries(criteria.lacks)) {
    const { what, isOf } = TRAITS[trait as Trait];
    // Where the reference has a Name in place of a LongName, the criterion on the name decides.
    const open = ids.filter((id) => trait !== 'longName' || !named[id]?.longName);
    const having = open.map((id) => found.get(id) ?? {}).flatMap((one) => (isOf(one) && one.entity) || []);
    const outcome =
      having.length === 0
        ? pass(`The export gives ${what} only where the reference does.`)
        : fail(`The export gives ${what}, and the reference does not, for ${listed(having.map(located))}.`, {
            count: having.length,
            entity: having[0],
            related: having.slice(1),
          });
    subject.record(trait, ONLY_IN_EXPORT, outcome);
  }
}

import { groupBy } from '../../../collections.js';
import { criterionId } from '../../../criteria/case-criteria.js';
import { fail, note, pass, warn, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { listed, located, quoted } from '../../../findings/wording.js';
import { centreOf } from '../../../geometry/search/box.js';
import { kindOf, slabsOfRoof } from '../../../matching/roofs.js';
import type { Element } from '../../../model/building.js';
import { valueOf } from '../../../model/unreadable.js';
import type { CaseContext } from '../case-context.js';
import type { SubjectContext } from '../criteria-collector.js';

export const ELEMENT_COUNT: Rule = {
  id: 'element-count',
  title: 'The file has the expected number of elements of each class, and no other building elements',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'A missing, duplicate or extra element changes the heat transfer surfaces or the shading.',
  defect: 'There are elements that the building does not have',
  mend: 'Leave out the instances that the message names, or give them the IFC class that the test case has for them.',
};

function countsAs(element: Element, type: string): boolean {
  if (type === 'IfcSlab') return kindOf(element) === 'slab';
  return element.classes.has(type) || (type === 'IfcWallStandardCase' && element.kind === 'wall');
}

/** A roof that only groups its slabs, or the slab with no body of a roof that has one. */
function isWrittenTwice(element: Element): boolean {
  return slabsOfRoof(element).length > 0 || (element.kind === 'slab' && kindOf(element) === 'other');
}

/** A marker, a layer of a wall or a piece of furniture leaves the building as it is. */
function changesTheBuilding({ kind, classes }: Element): boolean {
  const isBuilt = classes.has('IfcBuildingElement') || classes.has('IfcBuiltElement');
  return (
    (kind !== 'other' && kind !== 'virtual') ||
    (isBuilt && !classes.has('IfcBuildingElementProxy') && !classes.has('IfcBuildingElementPart'))
  );
}

function checkCount({ model, elements }: CaseContext, type: string, expected: number): CriterionResult {
  const found = model.elements.filter((element) => countsAs(element, type));
  const values = { expected, actual: found.length };
  if (found.length === expected) {
    const respelled = found.find(({ classes }) => !classes.has(type));
    if (!respelled) return pass(`There are ${expected}.`, values);
    return note(`There are ${expected}, with ${respelled.entity.type} in place of ${type}.`, {
      ...values,
      entity: respelled.entity,
    });
  }
  if (type === 'IfcVirtualElement')
    return note(
      `Found ${found.length} ${type}, for the stated ${expected}. A virtual boundary needs none.`,
      values,
    );
  const isSurplus = found.length > expected;
  const suspects = found
    .filter((one) => isSurplus && !elements.expectedOf.has(one))
    .map(({ entity }) => entity);
  const hint = suspects.length > 0 ? ` Surplus: ${listed(suspects.map(located))}.` : '';
  return fail(`Found ${found.length} ${type}, expected ${expected}.${hint}`, {
    ...values,
    entity: suspects[0],
    related: suspects.slice(1),
  });
}

function checkOthers({ model, criteria, elements }: CaseContext): CriterionResult {
  const types = Object.keys(criteria.counts);
  const isOverCount = (element: Element): boolean =>
    types.some(
      (type) =>
        countsAs(element, type) &&
        model.elements.filter((one) => countsAs(one, type)).length > criteria.counts[type]!,
    );
  const surplusTypes = new Map<string, boolean>();
  const others = model.elements.filter((element) => {
    if (elements.expectedOf.has(element) || (kindOf(element) === 'other' && !valueOf(element.body)))
      return false;
    if (!surplusTypes.has(element.entity.type)) surplusTypes.set(element.entity.type, isOverCount(element));
    return !surplusTypes.get(element.entity.type);
  });
  if (others.length === 0) return pass('There are no other elements.');
  const serious = others.filter(changesTheBuilding);
  const onlyVirtual = others.every(({ kind }) => kind === 'virtual');
  const entities = (serious.length > 0 ? serious : others).map(({ entity }) => entity);
  const message = `Not part of this building: ${listed(entities.map(located))}.`;
  return (serious.length > 0 ? fail : onlyVirtual ? note : warn)(message, {
    expected: 0,
    actual: entities.length,
    entity: entities[0],
  });
}

/** The criteria that account for all of these, if there are any: each trims its host, or has the wrong class. */
function reasonsForSurplus({ elements, standIns }: CaseContext, surplus: readonly Element[]): string[] {
  const replaced = new Map([...standIns].map(([expected, standIn]) => [standIn, expected]));
  const reasons = surplus.map((element) => {
    const [host, missing] = [element.host && elements.expectedOf.get(element.host), replaced.get(element)];
    return missing ? criterionId(missing, 'exists') : host && criterionId(host, 'shape');
  });
  return reasons.every((reason) => reason !== undefined) ? reasons : [];
}

/** Where there are no counts, whatever has no partner is surplus: one criterion for each class. */
function reportSurplus(context: CaseContext, subject: SubjectContext<CaseContext>): void {
  const { elements, measures } = context;
  const surplus = elements.surplus().filter(({ item }) => item.kind !== 'virtual' && !isWrittenTwice(item));
  const unpaired = new Set<Element | undefined>(surplus.map(({ item }) => item));
  if (surplus.length === 0) subject.record('others', ELEMENT_COUNT, pass('There are no other elements.'));
  for (const [type, group] of groupBy(surplus, ({ item }) => item.entity.type)) {
    const described = group.map(
      ({ item, box }) =>
        `${item.name ? `${quoted(item.name)}, ` : ''}#${item.entity.id}${box ? ` around ${measures.point(centreOf(box))}` : ''}`,
    );
    const [entity, ...related] = group.map(({ item }) => item.entity);
    const message = `Surplus: ${group.length} ${type} that the reference lacks: ${listed(described)}.`;
    // A surplus wall brings its openings with it, and those their doors.
    const parents = group.map(({ item }) => item.host ?? item.opening);
    const explainedBy = parents.every((one) => unpaired.has(one))
      ? [subject.id(`surplus-${parents[0]!.entity.type}`)]
      : reasonsForSurplus(
          context,
          group.map(({ item }) => item),
        );
    const details = { expected: 0, actual: group.length, entity, related: related.slice(0, 100) };
    subject.record(`surplus-${type}`, ELEMENT_COUNT, fail(message, details), { explainedBy });
  }
}

export function reportCounts(context: CaseContext): void {
  const { model, criteria, collector, elements } = context;
  const subject = collector.about(
    {
      id: 'counts',
      label: 'Counts',
      heading: criteria.ignoreConventions ? undefined : 'Check that all building elements exist',
    },
    context,
  );
  const missing = elements.missing().map(({ item }) => item);
  for (const [type, count] of Object.entries(criteria.counts)) {
    const found = model.elements.filter((element) => countsAs(element, type));
    const absent = missing.filter(({ kind }) => type.toLowerCase().startsWith(`ifc${kind}`));
    const surplus = found.filter((element) => !elements.expectedOf.has(element));
    const explainedBy =
      found.length < count
        ? absent.map((one) => criterionId(one, 'exists'))
        : reasonsForSurplus(context, surplus);
    subject.check(type, ELEMENT_COUNT, () => checkCount(context, type, count), { explainedBy });
  }
  if (criteria.ignoreConventions) reportSurplus(context, subject);
  else {
    const others = model.elements.filter(
      (one) => !elements.expectedOf.has(one) && kindOf(one) === 'other' && one.body,
    );
    subject.check('others', ELEMENT_COUNT, checkOthers, {
      explainedBy: others.length > 0 ? reasonsForSurplus(context, others) : [],
    });
  }
}

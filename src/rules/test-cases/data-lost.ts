import { gather, groupBy, sumBy } from '../../collections.js';
import { pass, warn } from '../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../findings/rule.js';
import { counted, listed } from '../../findings/wording.js';
import { statedLevel, statedType } from '../../model/boundary-level.js';
import type { Boundary, Element } from '../../model/building.js';
import type { ObjectGraph } from '../../model/object-graph.js';
import { objectsAmong } from '../../model/objects.js';
import type { CaseContext } from './case-context.js';
import { isComparedSet } from './properties/common-sets.js';

export const DATA_LOST: Rule = {
  id: 'data-lost',
  title: 'The export keeps the other data that the reference states',
  source: VERDICT_CRITERIA,
  severity: 'warn',
  why: 'The energy model stays the same, but an importer has to work out what the reference tells it, or does without.',
  defect: 'The export has lost data that the reference has',
  mend: 'Export the data that the message names. If it is left out on purpose, make this export the reference.',
};

/** Kinds of object that are counted as a whole. */
const CLASSES = ['IfcZone', 'IfcSystem'];

function statementsOfBoundary(boundary: Boundary): (string | false | undefined)[] {
  return [
    statedType(boundary) && 'type 2a or 2b',
    statedLevel(boundary) && 'the level of a boundary',
    boundary.parent && 'ParentBoundary',
    boundary.corresponding && 'CorrespondingBoundary',
    boundary.internalOrExternal === 'EXTERNAL_EARTH' && 'EXTERNAL_EARTH',
  ];
}

function statementsOfElement(
  element: Element,
  graph: ObjectGraph | undefined,
): (string | false | undefined)[] {
  const definitions =
    graph?.byId(element.entity.id)?.referrers('IfcRelDefinesByProperties', 'RelatedObjects') ?? [];
  const sets = objectsAmong(gather(definitions, (one) => one.get('RelatingPropertyDefinition')));
  return [
    element.name && 'the Name of an element',
    element.typeObject && 'a type object',
    element.classifications.length > 0 && 'a classification',
    sets.some((set) => set.isA('IfcElementQuantity')) && 'quantities',
    ...[...element.properties()].flatMap(([set, values]) =>
      isComparedSet(set) ? [] : [...values].map(([name, value]) => value !== null && `${set}.${name}`),
    ),
  ];
}

/** How many of the things state each kind of data that has no criteria of its own. */
export function countStatements(
  things: Iterable<Element | Boundary>,
  graph: ObjectGraph | undefined,
): Record<string, number> {
  const counts = new Map(CLASSES.map((name) => [name, graph?.all(name).length ?? 0]));
  for (const thing of things)
    for (const what of 'kind' in thing ? statementsOfElement(thing, graph) : statementsOfBoundary(thing))
      if (what) counts.set(what, (counts.get(what) ?? 0) + 1);
  return Object.fromEntries([...counts].filter(([, count]) => count > 0));
}

/** One warning for each kind of data that the export has less often. The properties of one set are one kind. */
export function reportLosses({
  criteria,
  model,
  elements,
  boundaries,
  collector,
  marksEarth,
}: CaseContext): void {
  if (!criteria.states) return;
  const matched = [
    ...elements.actualOf.values(),
    ...[...boundaries.actualOf.values()].flatMap(([first]) => first ?? []),
  ];
  const found = countStatements(matched, model.graph);
  // What is missing has a failure of its own, and takes its data with it.
  const excused = criteria.elements.length + (criteria.boundaries?.list.length ?? 0) - matched.length;
  const losses = Object.entries(criteria.states).filter(
    ([what, count]) => (found[what] ?? 0) + excused < count && !(what === 'EXTERNAL_EARTH' && marksEarth),
  );
  const subject = collector.about({ id: 'lost', label: 'Only in the reference' }, undefined);
  if (losses.length === 0) subject.record('data', DATA_LOST, pass('The export keeps all other data.'));
  for (const [kind, group] of groupBy(losses, ([what]) => what.split('.')[0]!)) {
    const [expected, actual] = [
      sumBy(group, ([, count]) => count),
      sumBy(group, ([what]) => found[what] ?? 0),
    ];
    const message = `The reference states ${listed(group.map(([what]) => what))} ${counted(expected, 'time')}, and the export ${actual > 0 ? counted(actual, 'time') : 'never'}.`;
    subject.record(kind.replace(/\W+/g, '-'), DATA_LOST, warn(message, { expected, actual }));
  }
}

import { remembered } from '../../../collections.js';
import type { PropertyFacet } from '../../../criteria/ids/ids-format.js';
import { listed, quoted } from '../../../findings/wording.js';
import type { ObjectGraph, TypedValue } from '../../../model/object-graph.js';
import type { Property } from '../../../model/properties.js';
import type { Observer } from './observation.js';
import { allows, allowsText, describeValue, isGiven, plainValue, Undecided } from './restrictions.js';

/** Of properties and quantities. A complex property and a reference have none that IDS supports. */
const VALUES =
  /^((Nominal|UpperBound|LowerBound|SetPoint|Length|Area|Volume|Count|Weight|Time|Number)Value|(Enumeration|List|Defining|Defined)Values)$/;
interface Judged {
  setName: string;
  name: string;
  values: TypedValue[];
  isMet: boolean;
  isPartlyMet: boolean;
}

function judged(
  { set: setName, name, owner, attribute }: Property,
  { dataType, value }: PropertyFacet,
): Judged {
  const attributes = attribute ? [attribute] : owner.attributes.filter((one) => VALUES.test(one));
  const values = attributes.flatMap((one) => owner.typedValues(one) ?? []).filter(isGiven);
  const typed = values.filter(({ type }) => dataType === undefined || type === dataType);
  // A list must have one value that is asked for, and none outside a range.
  const isPartlyMet = typed.some((one) => allows(value, one));
  const isMet = isPartlyMet && (!value?.bounds || typed.every((one) => allows(value, one)));
  return { setName, name, values, isMet, isPartlyMet };
}

function describeProperty({ setName, name, values }: Judged, { dataType }: PropertyFacet): string {
  const title = `${name} in ${quoted(setName)}`;
  if (values.length === 0) return `has the property ${title} with no value`;
  const hasOtherType = dataType !== undefined && !values.some(({ type }) => type === dataType);
  return `has the property ${title} with the value ${listed(values.map(describeValue))}${hasOtherType ? ` of type ${values[0]!.type}` : ''}`;
}

export function propertyObserver(facet: PropertyFacet, graph: ObjectGraph): Observer {
  const find = graph.propertyFinder({
    set: (name) => name !== '' && allowsText(facet.propertySet, name),
    name: (name) => allowsText(facet.baseName, name),
    emptyOverrides: true,
  });
  return (object) => {
    const { properties, problems, sets: names } = find(object);
    if (problems[0]) throw new Undecided(problems[0]);
    const sets = new Map(names.map((name) => [name, new Map<string, Judged>()]));
    for (const property of properties)
      remembered(sets.get(property.set)!, property.name, () => judged(property, facet));
    const all = [...sets.values()].flatMap((byName) => [...byName.values()]);
    const wrong = all.find(({ isMet }) => !isMet);
    const lacking = [...sets].find(([, byName]) => byName.size === 0)?.[0];
    const isPartlyMet = all.some((one) => one.isPartlyMet || (!facet.dataType && !facet.value));
    if (!wrong && (lacking !== undefined || all.length === 0))
      return {
        outcome: 'absent',
        isPartlyMet,
        fact: () =>
          lacking === undefined ? 'has no such property set' : `has no such property in ${quoted(lacking)}`,
      };
    const shown = wrong ?? all[0]!;
    return {
      outcome: wrong ? 'wrong' : 'met',
      isPartlyMet,
      fact: () => describeProperty(shown, facet),
      actual: () =>
        shown.values.length > 1
          ? shown.values.map(plainValue)
          : shown.values[0]
            ? plainValue(shown.values[0])
            : null,
    };
  };
}

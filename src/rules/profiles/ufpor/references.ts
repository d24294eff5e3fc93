import { located, quoted } from '../../../findings/wording.js';
import { GraphObject, type Reading } from '../../../model/object-graph.js';
import { nameOf, objectsAmong, problemAmong, textOf } from '../../../model/objects.js';
import { Unreadable } from '../../../model/unreadable.js';
import { classNamed, classOf } from './class-names.js';
import { isMember, type Design } from './design.js';
import { Faulty } from './evaluation.js';

/** The inverse attributes that a reference may name: the relationship, its end at the object, and its other end. */
const INVERSES = new Map<string, [relationship: string, near: string, far: string]>([
  ['IsDefinedBy', ['IfcRelDefinesByProperties', 'RelatedObjects', 'RelatingPropertyDefinition']],
  ['IsTypedBy', ['IfcRelDefinesByType', 'RelatedObjects', 'RelatingType']],
  [
    'HasAssociations',
    ['IfcRelAssociates', 'RelatedObjects', 'RelatingMaterial|RelatingClassification|RelatingDocument'],
  ],
  ['IsDecomposedBy', ['IfcRelAggregates', 'RelatingObject', 'RelatedObjects']],
  ['Decomposes', ['IfcRelAggregates', 'RelatedObjects', 'RelatingObject']],
  ['IsNestedBy', ['IfcRelNests', 'RelatingObject', 'RelatedObjects']],
  ['IsGroupedBy', ['IfcRelAssignsToGroup', 'RelatingGroup', 'RelatedObjects']],
  ['ContainsElements', ['IfcRelContainedInSpatialStructure', 'RelatingStructure', 'RelatedElements']],
  ['ContainedInStructure', ['IfcRelContainedInSpatialStructure', 'RelatedElements', 'RelatingStructure']],
  ['BoundedBy', ['IfcRelSpaceBoundary', 'RelatingSpace', 'RelatedBuildingElement']],
  ['HasCoverings', ['IfcRelCoversSpaces', 'RelatingSpace', 'RelatedCoverings']],
  ['HasOpenings', ['IfcRelVoidsElement', 'RelatingBuildingElement', 'RelatedOpeningElement']],
]);

const bare = (objects: readonly GraphObject[]): Reading[] => objects.map((value) => ({ value }));

function farEnds(object: GraphObject, design: Design): GraphObject[] {
  return [...INVERSES.values()].flatMap(([relationship, , far]) =>
    object.isA(relationship) ? design.objects(object, far) : [],
  );
}

/** A relationship goes by the name of what it leads to as well. */
function isCalled(name: string, object: GraphObject, design: Design): boolean {
  return [object, ...farEnds(object, design)].some(
    (one) => (nameOf(one) ?? textOf(one, 'RepresentationIdentifier')) === name,
  );
}

function attributeOf(
  holder: GraphObject,
  attribute: string,
  start: GraphObject,
  design: Design,
): readonly Reading[] {
  if (holder.has(attribute)) {
    if (!isMember(holder) || !/Values?$/.test(attribute)) return holder.readings(attribute);
    return design
      .overriding(start, holder)
      .flatMap((member) =>
        /Bound|SetPoint/.test(attribute) ? member.readings(attribute) : design.valueOf(start, member),
      );
  }
  const inverse = INVERSES.get(attribute);
  if (inverse) return bare(holder.referrers(inverse[0], inverse[1]));
  const members = design.named(holder, attribute);
  if (members.length > 0) return members.flatMap((member) => design.valueOf(holder, member));
  return [
    { value: new Unreadable(`${located(holder.entity)} has no ${quoted(attribute)} that can be followed.`) },
  ];
}

function stepOf(
  reference: GraphObject,
  from: readonly Reading[],
  start: GraphObject,
  design: Design,
): readonly Reading[] {
  const className = classOf(reference);
  const [attribute, name] = ['AttributeIdentifier', 'InstanceName'].map((key) => textOf(reference, key));
  const objects = objectsAmong(from.map(({ value }) => value));
  // A last reference may name the type of a plain value.
  if (objects.length === 0) return from;
  if (className && !classNamed(className))
    return [
      { value: new Faulty(`${located(reference.entity)} names ${quoted(className)}, which is no class.`) },
    ];
  const fitting = objects.flatMap((object) =>
    !className || object.isA(className)
      ? [object]
      : farEnds(object, design).filter((end) => end.isA(className)),
  );
  // IFC's example puts the name on the instance's own step, and its wording on the step to the collection.
  const called = name === undefined ? [] : fitting.filter((object) => isCalled(name, object, design));
  const holders = called.length > 0 ? called : fitting;
  const reached = attribute
    ? holders.flatMap((holder) => attributeOf(holder, attribute, start, design))
    : bare(holders);
  const picked =
    name === undefined || called.length > 0
      ? reached
      : reached.filter(
          ({ value }) =>
            value instanceof Unreadable || (value instanceof GraphObject && isCalled(name, value, design)),
        );
  const [position, deeper] = reference.get('ListPositions');
  if (deeper !== undefined)
    return [{ value: new Unreadable(`${located(reference.entity)} picks from a list of lists.`) }];
  return typeof position === 'number' ? picked.slice(position - 1, position) : picked;
}

function stepsOf(path: GraphObject, design: Design): GraphObject[] | Unreadable {
  const inner = design.along(path, 'InnerReference+');
  const steps = [path, ...objectsAmong(inner)];
  const isEndless = steps.at(-1)!.get('InnerReference').length > 0;
  return (
    problemAmong(inner) ??
    (isEndless ? new Faulty(`${located(path.entity)} leads round in a circle.`) : steps)
  );
}

/**
 * The values that a chain of IfcReference leads to from an object, or else from its type, and what to call them.
 * It may start `from` one of the object's properties or quantities.
 */
export function referenced(
  path: GraphObject,
  object: GraphObject,
  design: Design,
  from = object,
): [name: string, values: readonly Reading[]] {
  const steps = stepsOf(path, design);
  if (steps instanceof Unreadable) return ['The value', [{ value: steps }]];
  const labels = ['InstanceName', 'AttributeIdentifier'].map((key) =>
    steps.flatMap((step) => textOf(step, key) ?? []).at(-1),
  );
  const name = labels[0] ?? labels[1] ?? 'The value';
  const className = classOf(path);
  const roots = [from, ...design.objects(from, 'type')].filter((root) => !className || root.isA(className));
  if (roots.length === 0 && object.isA('IfcTypeObject') && classNamed(className!))
    return [name, [{ value: new Unreadable(`${located(object.entity)} has no occurrence yet.`) }]];
  if (roots.length === 0)
    return [
      name,
      [{ value: new Faulty(`${located(path.entity)} starts from ${className}, which this is not.`) }],
    ];
  const ends = roots.map((root) =>
    steps
      .reduce<readonly Reading[]>(
        (reached, step) =>
          reached.some(({ value }) => value instanceof Unreadable)
            ? reached
            : stepOf(step, reached, object, design),
        bare([root]),
      )
      .flatMap((end) =>
        end.value instanceof GraphObject && isMember(end.value)
          ? design.overriding(object, end.value).flatMap((member) => design.valueOf(object, member))
          : end,
      ),
  );
  const [own = [], inherited = []] = ends;
  // A type that lacks the attribute says nothing against an occurrence that has it empty.
  const values = own.length > 0 || problemAmong(inherited.map(({ value }) => value)) ? own : inherited;
  return [
    name,
    values.length === 0 && labels[0] !== undefined
      ? [{ value: new Unreadable(`${name} is not filled in.`) }]
      : values,
  ];
}

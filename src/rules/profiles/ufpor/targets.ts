import { append } from '../../../collections.js';
import type { GraphObject } from '../../../model/object-graph.js';
import { textOf } from '../../../model/objects.js';
import { isMember, type Design } from './design.js';

/** One thing that a constraint is to hold for: an object, and perhaps a property or a quantity of it. */
export interface Target {
  object: GraphObject;
  member?: GraphObject;
}

/** What is asked of a type is asked of each occurrence. With none, it stands for itself. */
function usersOf(holder: GraphObject, design: Design): GraphObject[] {
  const occurrences = design.objects(holder, 'IfcRelDefinesByType(RelatingType).RelatedObjects');
  return occurrences.length > 0 ? occurrences : [holder];
}

function ownersOf(member: GraphObject, design: Design): GraphObject[] {
  const owners = design
    .setsOf(member)
    .flatMap((set) => [
      ...design.objects(set, 'IfcRelDefinesByProperties(RelatingPropertyDefinition).RelatedObjects'),
      ...design.objects(set, 'IfcTypeObject(HasPropertySets)'),
    ]);
  return owners.length > 0 ? owners.flatMap((owner) => usersOf(owner, design)) : [member];
}

/** All that a constraint is itself attached to. */
function attachmentsOf(constraint: GraphObject, design: Design): Target[] {
  return design.objects(constraint, 'constrained').flatMap((holder): Target[] => {
    const member = isMember(holder) ? holder : undefined;
    const objects = member ? ownersOf(member, design) : usersOf(holder, design);
    return [...new Set(objects)].map((object) => ({ object, member }));
  });
}

export function keyOf({ object, member }: Target): string {
  return `${object.entity.id} ${member?.entity.id}`;
}

/** A value that no object, type, material or profile has is no part of the design. */
export function isOwnerless({ object, member }: Target, design: Design): boolean {
  const others = 'IfcExtendedProperties(Properties)|IfcExtendedMaterialProperties(ExtendedProperties)';
  const path = `IfcComplexProperty(HasProperties)|${others}+.IfcExtendedProperties|IfcMaterialProperties`;
  return object === member && design.objects(member, path).length === 0;
}

/** An object, and all that it is in. */
function scopesOf(object: GraphObject, design: Design): GraphObject[] {
  return [...new Set([object, ...design.objects(object, 'whole|container|groups+')])];
}

/** Many objects may share one constraint, and each asks for its own part of the attachments. */
const BY_SCOPE = new WeakMap<GraphObject, Map<GraphObject, Target[]>>();

/** The properties and quantities that a constraint is attached to, of one object and of those in it. */
export function memberTargetsOf(constraint: GraphObject, object: GraphObject, design: Design): Target[] {
  let targets = BY_SCOPE.get(constraint);
  if (!targets) {
    BY_SCOPE.set(constraint, (targets = new Map<GraphObject, Target[]>()));
    for (const target of attachmentsOf(constraint, design).filter(({ member }) => member))
      for (const scope of scopesOf(target.object, design)) append(targets, scope, target);
  }
  return targets.get(object) ?? [];
}

const gradeOf = (constraint: GraphObject): string | undefined => textOf(constraint, 'ConstraintGrade');

export function aggregatorOf(objective: GraphObject, design: Design): string {
  const [inIfc2x3] = design.objects(objective, 'IfcConstraintAggregationRelationship(RelatingConstraint)');
  return textOf(inIfc2x3 ?? objective, 'LogicalAggregator') ?? 'LOGICALAND';
}

/** The objectives above a constraint that need it met, being all LOGICALAND, and whose grades are among these. */
function demanding(constraint: GraphObject, grades: RegExp, design: Design): Set<GraphObject> {
  const found = new Set([constraint]);
  for (const one of found)
    for (const objective of design.objects(one, 'objectives'))
      if (grades.test(gradeOf(objective) ?? '') && aggregatorOf(objective, design) === 'LOGICALAND')
        found.add(objective);
  found.delete(constraint);
  return found;
}

/**
 * What a constraint is checked on by itself: those attachments that no objective above it answers for, as one of
 * "this or that" must not fail alone. A HARD one is not weakened by an objective that merely lists it.
 */
export function targetsOf(constraint: GraphObject, design: Design): Target[] {
  const isHard = gradeOf(constraint) === 'HARD';
  const weaker = isHard ? demanding(constraint, /^(?!HARD$)/, design) : new Set();
  const below = design.objects(constraint, 'benchmarks+');
  const above = new Set(
    design
      .objects(constraint, 'objectives+')
      // In a cycle none is above another.
      .filter((objective) => !below.includes(objective) && !weaker.has(objective))
      .flatMap((objective) => attachmentsOf(objective, design).map(keyOf)),
  );
  const inherited = [...(isHard ? demanding(constraint, /^NOTDEFINED$/, design) : [])]
    .flatMap((objective) => attachmentsOf(objective, design))
    .filter(({ object, member }) => member ?? memberTargetsOf(constraint, object, design).length === 0);
  const isAnswered = (target: Target): boolean =>
    above.has(keyOf(target)) ||
    (target.member !== undefined &&
      scopesOf(target.object, design).some((object) => above.has(keyOf({ object }))));
  const all = [...attachmentsOf(constraint, design), ...inherited];
  return [...new Map(all.map((target) => [keyOf(target), target])).values()].filter(
    (target) => above.size === 0 || !isAnswered(target),
  );
}

import { groupBy } from '../../../collections.js';
import type { GraphObject } from '../../../model/object-graph.js';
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

/** Many objects may share one constraint, and each asks for its own part of the attachments. */
const BY_OBJECT = new WeakMap<GraphObject, Map<GraphObject, Target[]>>();

/** The properties and quantities of one object that a constraint is attached to. */
export function memberTargetsOf(constraint: GraphObject, object: GraphObject, design: Design): Target[] {
  let targets = BY_OBJECT.get(constraint);
  if (!targets) {
    const onMembers = attachmentsOf(constraint, design).filter(({ member }) => member);
    BY_OBJECT.set(constraint, (targets = groupBy(onMembers, (target) => target.object)));
  }
  return targets.get(object) ?? [];
}

/** Those attachments that no objective above it answers for, as one of "this or that" must not fail alone. */
export function targetsOf(constraint: GraphObject, design: Design): Target[] {
  const keyOf = ({ object, member }: Target): string => `${object.entity.id} ${member?.entity.id}`;
  const below = design.objects(constraint, 'benchmarks+');
  const above = new Set(
    design
      .objects(constraint, 'objectives+')
      // In a cycle none is above another.
      .filter((objective) => !below.includes(objective))
      .flatMap((objective) => attachmentsOf(objective, design).map(keyOf)),
  );
  return attachmentsOf(constraint, design).filter(
    (target) => !above.has(keyOf(target)) && !above.has(keyOf({ object: target.object })),
  );
}

import { Typed } from '../../src/step/values.js';
import { typed, type Instance, type Instances, type Value } from './draft.js';

/** The set's key is `owner/name`, and a member's `owner/its name`. */
function setOf(owner: string, Name: string, members: Instance[], is: string, list: string): Instances {
  const keyed = Object.fromEntries(members.map((member) => [`${owner}/${member.Name as string}`, member]));
  return { ...keyed, [`${owner}/${Name}`]: { is, Name, [list]: Object.keys(keyed) } };
}

/** A property set that is attached to nothing yet, as a type's is. Bare text is a label. */
export function propertySet(owner: string, name: string, values: Record<string, Value>): Instances {
  const members = Object.entries(values).map(([Name, value]): Instance =>
    typeof value === 'string' || value instanceof Typed
      ? {
          is: 'IfcPropertySingleValue',
          Name,
          NominalValue: typeof value === 'string' ? typed('IfcLabel', value) : value,
        }
      : { ...(value as Instance), Name },
  );
  return setOf(owner, name, members, 'IfcPropertySet', 'HasProperties');
}

export function quantitySet(
  owner: string,
  name: string,
  values: Record<string, [kind: string, value: number]>,
): Instances {
  const members = Object.entries(values).map(([Name, [kind, value]]) => ({
    is: `IfcQuantity${kind}`,
    Name,
    [`${kind}Value`]: value,
  }));
  return setOf(owner, name, members, 'IfcElementQuantity', 'Quantities');
}

function attached(owner: string, name: string, set: Instances): Instances {
  const key = `${owner}/${name}`;
  return {
    ...set,
    [`${owner}: ${name}`]: {
      is: 'IfcRelDefinesByProperties',
      RelatedObjects: [owner],
      RelatingPropertyDefinition: key,
    },
  };
}

export const properties: typeof propertySet = (owner, name, values) =>
  attached(owner, name, propertySet(owner, name, values));
export const quantities: typeof quantitySet = (owner, name, values) =>
  attached(owner, name, quantitySet(owner, name, values));

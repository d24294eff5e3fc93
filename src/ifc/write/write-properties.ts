import { groupBy, once, remembered } from '../../collections.js';
import { RESULTS_MARK, type NewProperties, type NewValue } from '../../model/new-properties.js';
import { rounded } from '../../rounding.js';
import { withAllTheyAloneUse } from '../../step/edit.js';
import { DERIVED, Enumeration, Reference, Typed } from '../../step/values.js';
import { Integer, type Writable } from '../../step/write.js';
import type { Entity } from '../file/entity.js';
import type { IfcFile } from '../file/ifc-file.js';
import { editedCopy } from './edited-copy.js';
import { globalIdFor } from './global-id.js';
import { InstanceChanges } from './instance-changes.js';
import { NewInstances } from './new-instances.js';

/** What the file has already of one new set. All are instance indices. */
interface Old {
  /** The properties of an old set of that name that get no new value. */
  properties: number[];
  /** The other sets that the object had through the same relation. */
  sets: number[];
}

/** An old set may be shared, so it is not changed: the object leaves it, and takes its other properties along. */
class Detachments {
  /** The objects that each relation still has. */
  readonly remaining = new Map<number, Set<number>>();

  constructor(private readonly file: IfcFile) {}

  detach({ object, name, values }: NewProperties, replaced: ReadonlySet<string | undefined>): Old {
    const { file } = this;
    const { index } = file.byId(object.id)!;
    const old: Old = { properties: [], sets: [] };
    for (const at of file.referrers('IfcRelDefinesByProperties', 'RelatedObjects').of(index)) {
      const relation = file.at(at);
      const sets = relation.referenced('RelatingPropertyDefinition').map((one) => file.at(one));
      const nameOf = (set: Entity): string | undefined =>
        set.isA('IfcPropertySet') ? set.text('Name') : undefined;
      const namesakes = sets.filter((set) => nameOf(set) === name);
      if (namesakes.length === 0) continue;
      const objects = remembered(this.remaining, at, () => new Set(relation.referenced('RelatedObjects')));
      if (objects.delete(index))
        old.sets.push(...sets.flatMap((set) => (replaced.has(nameOf(set)) ? [] : set.index)));
      for (const property of namesakes.flatMap((set) => set.referenced('HasProperties')))
        if (!Object.hasOwn(values, file.at(property).text('Name') ?? '')) old.properties.push(property);
    }
    return old;
  }
}

class PropertyWriter {
  // Each value names its unit, since the project may have another or none.
  private readonly watt = once(() => this.unit('POWERUNIT', 'WATT'));
  private readonly celsius = once(() => this.unit('THERMODYNAMICTEMPERATUREUNIT', 'DEGREE_CELSIUS'));

  constructor(private readonly out: NewInstances) {}

  write({ object, name, values }: NewProperties, old: Old): void {
    const { out } = this;
    const key = `${name} of ${object.globalId} ${object.id}`;
    const own = Object.entries(values).flatMap(([property, value]) =>
      value ? this.property(property, value) : [],
    );
    const set = out.named('IFCPROPERTYSET', {
      GlobalId: globalIdFor(key),
      OwnerHistory: out.history,
      Name: name,
      HasProperties: [...this.references(new Set(old.properties)), ...own],
    });
    [set, ...this.references(old.sets)].forEach((definition, i) =>
      out.named('IFCRELDEFINESBYPROPERTIES', {
        GlobalId: globalIdFor(`relation ${i === 0 ? '' : `#${definition.id} `}to ${key}`),
        OwnerHistory: out.history,
        RelatedObjects: [new Reference(object.id)],
        RelatingPropertyDefinition: definition,
      }),
    );
  }

  references(indices: Iterable<number>): Reference[] {
    return [...indices].map((index) => new Reference(this.out.file.step.instances.id(index)));
  }

  private unit(type: string, name: string): Reference {
    return this.out.lines.add('IFCSIUNIT', DERIVED, new Enumeration(type), null, new Enumeration(name));
  }

  private property(name: string, value: NewValue): Reference {
    const { out } = this;
    const single = (type: string, content: Writable, unit: Reference | null = null): Reference =>
      out.named('IFCPROPERTYSINGLEVALUE', { Name: name, NominalValue: new Typed(type, content), Unit: unit });
    if ('watts' in value) return single('IFCPOWERMEASURE', rounded(value.watts, 0), this.watt());
    if ('celsius' in value)
      return single('IFCTHERMODYNAMICTEMPERATUREMEASURE', rounded(value.celsius, 1), this.celsius());
    if ('text' in value) return single('IFCTEXT', value.text);
    const { year, month, day, hour } = value.time;
    if (out.file.schema.name !== 'IFC2X3')
      return single('IFCDATETIME', new Date(Date.UTC(year, month - 1, day, hour)).toISOString().slice(0, 19));
    const date = out.lines.add('IFCCALENDARDATE', ...[day, month, year].map((part) => new Integer(part)));
    return out.named('IFCPROPERTYREFERENCEVALUE', { Name: name, PropertyReference: date });
  }
}

/** A copy of the file whose objects have these properties. All else keeps its text. Unknown objects are passed over. */
export function writeProperties(file: IfcFile, all: readonly NewProperties[]): Buffer {
  const sets = all.filter(({ object }) => file.byId(object.id)?.ref.globalId === object.globalId);
  const namesOf = groupBy(sets, ({ object }) => object.id);
  const detachments = new Detachments(file);
  const olds = sets.map((set) =>
    detachments.detach(set, new Set(namesOf.get(set.object.id)!.map(({ name }) => name))),
  );
  const kept = new Set(olds.flatMap((old) => [...old.properties, ...old.sets]));
  const relations = [...detachments.remaining];
  const gone = withAllTheyAloneUse(
    file.step,
    relations.flatMap(([relation, objects]) => (objects.size === 0 ? relation : [])),
    (index) =>
      !kept.has(index) &&
      (file.isA(index, 'IfcRoot') ? file.isA(index, 'IfcPropertySet') : !file.isA(index, 'IfcOwnerHistory')),
  );
  const stated = [file.headerValue('FILE_DESCRIPTION', 0)].flat().filter((line) => typeof line === 'string');
  return editedCopy(file, {
    gone,
    description: [
      ...stated.filter((line) => line && !line.includes(RESULTS_MARK)),
      `Comment [${RESULTS_MARK}]`,
    ],
    edits: [],
    add(lines) {
      const out = new NewInstances(file, 1, lines);
      const [writer, changes] = [new PropertyWriter(out), new InstanceChanges(out)];
      sets.forEach((set, i) => writer.write(set, olds[i]!));
      for (const [relation, objects] of relations)
        if (objects.size > 0) changes.set(file.at(relation), { RelatedObjects: writer.references(objects) });
      return changes.edits();
    },
  });
}

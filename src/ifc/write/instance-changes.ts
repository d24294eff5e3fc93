import { remembered } from '../../collections.js';
import { referencesOf, type Edit } from '../../step/edit.js';
import { layoutOf } from '../../step/layout.js';
import { Reference } from '../../step/values.js';
import { formatValue, type Writable } from '../../step/write.js';
import type { Entity } from '../file/entity.js';
import type { IfcFile } from '../file/ifc-file.js';
import type { NewInstances } from './new-instances.js';

type Values = Readonly<Record<string, Writable>>;

export const referenceTo = ({ ref }: Entity): Reference => new Reference(ref.id);

/** How often each instance is referred to, by index. */
export function usesIn({ step }: IfcFile): Int32Array {
  const uses = new Int32Array(step.instances.size);
  for (let index = 0; index < uses.length; index++)
    for (const used of referencesOf(step, index)) uses[used]!++;
  return uses;
}

/** Gives attributes of a file's instances other values. Their other attributes keep their text. */
export class InstanceChanges {
  private readonly changed = new Map<number, Record<string, Writable>>();

  constructor(private readonly out: NewInstances) {}

  set({ index }: Entity, values: Values): void {
    Object.assign(
      remembered(this.changed, index, () => ({})),
      values,
    );
  }

  /** The members of a list of references, as it stands after the changes so far. */
  listOf(entity: Entity, attribute: string): Reference[] {
    const list = this.changed.get(entity.index)?.[attribute] ?? entity.value(attribute);
    return Array.isArray(list) ? list.filter((member) => member instanceof Reference) : [];
  }

  /** A new instance that differs from an old one in these values. */
  copy(entity: Entity, values: Values): Reference {
    const old: Record<string, Writable> = {};
    for (const name of entity.definition.names) old[name] = entity.value(name);
    return this.out.named(entity.type.toUpperCase(), { ...old, ...values });
  }

  edits(): Edit[] {
    const { file } = this.out;
    return [...this.changed].flatMap(([index, values]) => {
      const { parameters } = layoutOf(file.step.text, file.step.instances, index);
      return file.definitionAt(index).names.flatMap((name, place): Edit[] => {
        const range = parameters[place];
        return name in values && range ? [[...range, formatValue(values[name]!)]] : [];
      });
    });
  }
}

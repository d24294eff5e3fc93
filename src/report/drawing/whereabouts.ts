import { append, gather, NONE } from '../../collections.js';
import type { Finding } from '../../findings/finding.js';
import type { SceneObject } from '../../model/evidence.js';
import type { EntityRef } from '../../model/unreadable.js';
import { hasShape } from './triangles.js';

type Naming = Pick<Finding, 'entity' | 'related'>;

/** Finds the objects of a scene that a finding is about. */
export class Whereabouts<T extends SceneObject = SceneObject> {
  private readonly byEntity = new Map<number, T[]>();
  /** The parts and the boundaries of each element. */
  private readonly members = new Map<number, T[]>();

  constructor({ objects }: { objects: readonly T[] }) {
    for (const object of objects) {
      const { entity, set, bounds = NONE, parent, layer } = object;
      if (set) continue;
      // A computed face with no element goes by the entity of its space.
      if (bounds.at(-1)?.id !== entity.id) append(this.byEntity, entity.id, object);
      if (parent && layer !== 'void') append(this.members, parent.id, object);
      for (const { id } of bounds) append(this.members, id, object);
    }
  }

  /** Its entity, the others of that type and the boundaries that it names. Failing those, whatever else it names. */
  objectsOf({ entity, related = [] }: Naming): T[] {
    const own = entity ? this.standingFor(entity) : [];
    const isAlike = ({ id, type }: EntityRef): boolean =>
      own.length === 0 || type === entity!.type || this.byEntity.get(id)?.[0]!.bounds !== undefined;
    return [...new Set(own.concat(gather(related.filter(isAlike), (one) => this.standingFor(one))))];
  }

  mentionedIn({ related }: Naming): T[] {
    return gather(related ?? NONE, ({ id }) => this.byEntity.get(id) ?? NONE);
  }

  /** What has no shape of its own is shown by its parts and boundaries. */
  private standingFor({ id }: EntityRef): T[] {
    const own = this.byEntity.get(id) ?? [];
    return own.some(hasShape) ? own : own.concat(this.members.get(id) ?? []);
  }
}

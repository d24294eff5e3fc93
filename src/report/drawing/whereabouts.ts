import { append } from '../../collections.js';
import type { Finding } from '../../findings/finding.js';
import type { Scene, SceneObject } from '../../model/evidence.js';

/** Finds the objects of a scene that a finding is about. */
export class Whereabouts {
  private readonly byEntity: Map<number, SceneObject>;
  private readonly boundariesOf = new Map<number, SceneObject[]>();

  constructor({ objects }: Scene) {
    this.byEntity = new Map(objects.filter(({ set }) => !set).map((object) => [object.entity.id, object]));
    for (const object of objects)
      for (const { id } of object.bounds ?? []) append(this.boundariesOf, id, object);
  }

  /** Its entity; if that has no body, its boundaries; failing those, what else the finding names. */
  objectsOf(finding: Finding): SceneObject[] {
    const { entity } = finding;
    const own = entity && this.byEntity.get(entity.id);
    if (own) return [own];
    return (entity && this.boundariesOf.get(entity.id)) ?? this.mentionedIn(finding);
  }

  mentionedIn({ related = [] }: Finding): SceneObject[] {
    return related.flatMap(({ id }) => this.byEntity.get(id) ?? []);
  }
}

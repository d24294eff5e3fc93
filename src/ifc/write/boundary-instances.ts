import { remembered } from '../../collections.js';
import { toLocal } from '../../geometry/frame.js';
import { FlatFace } from '../../geometry/polygons/flat-face.js';
import { dropZ } from '../../geometry/vector.js';
import type { Element } from '../../model/building.js';
import { GENERATED_MARK, type NewBoundary } from '../../model/new-boundary.js';
import { valueOf } from '../../model/unreadable.js';
import { Enumeration, Reference } from '../../step/values.js';
import { globalIdFor } from './global-id.js';
import type { NewInstances } from './new-instances.js';

function keyOf({ entity }: Element): string {
  return `${entity.globalId} ${entity.id}`;
}

/** The STEP lines of new boundaries, with their geometry and virtual elements. */
export class BoundaryInstances {
  private readonly virtualElements = new Map<string, Reference>();

  constructor(
    private readonly out: NewInstances,
    /** The numbers of the virtual elements that stay in the file, by GlobalId. */
    private readonly keptVirtual: ReadonlyMap<string | undefined, number>,
  ) {}

  write(boundaries: readonly NewBoundary[]): void {
    const ends = boundaries.map((one) => [
      one.element ? new Reference(one.element.entity.id) : this.virtualElement(one),
      this.geometry(one),
    ]);
    const first = this.out.lines.nextId;
    const linkTo = (place: number | undefined): Reference | null =>
      place === undefined ? null : new Reference(first + place);
    const isLater = this.out.file.schema.name !== 'IFC2X3';
    const counts = new Map<Element, number>();
    boundaries.forEach(({ space, type, isVirtual, internalOrExternal, parent, corresponding }, i) => {
      counts.set(space, (counts.get(space) ?? 0) + 1);
      this.out.lines.add(
        isLater ? 'IFCRELSPACEBOUNDARY2NDLEVEL' : 'IFCRELSPACEBOUNDARY',
        globalIdFor(`boundary ${counts.get(space)} of ${keyOf(space)}`),
        this.out.history,
        '2ndLevel',
        type,
        new Reference(space.entity.id),
        ...ends[i]!,
        new Enumeration(isVirtual ? 'VIRTUAL' : 'PHYSICAL'),
        new Enumeration(isLater ? internalOrExternal : internalOrExternal.replace('_EARTH', '')),
        ...(isLater ? [linkTo(parent), linkTo(corresponding)] : []),
      );
    });
  }

  private geometry({ space, outline }: NewBoundary): Reference {
    const placement = valueOf(space.placement)!;
    const { frame, outer } = new FlatFace({
      outer: outline.map((corner) => toLocal(placement, corner)),
      holes: [],
    });
    const corners = outer.map((corner) => this.out.point(dropZ(toLocal(frame, corner))));
    const position = this.out.axes(frame);
    const plane = this.out.lines.add(
      'IFCCURVEBOUNDEDPLANE',
      this.out.lines.add('IFCPLANE', position),
      this.out.lines.add('IFCPOLYLINE', [...corners, corners[0]!]),
      [],
    );
    return this.out.lines.add('IFCCONNECTIONSURFACEGEOMETRY', plane, null);
  }

  private virtualElement({ space, adjacent }: NewBoundary): Reference {
    const key = [space, ...(adjacent ? [adjacent] : [])].map(keyOf).sort().join(' and ');
    return remembered(this.virtualElements, key, () => {
      const globalId = globalIdFor(`virtual element of ${key}`);
      // A space that is no longer bounded keeps the element of an earlier run.
      const kept = this.keptVirtual.get(globalId);
      if (kept !== undefined) return new Reference(kept);
      const element = this.out.named('IFCVIRTUALELEMENT', {
        GlobalId: globalId,
        OwnerHistory: this.out.history,
        Name: 'Virtual element',
        Description: GENERATED_MARK,
      });
      if (space.storey)
        this.out.lines.add(
          'IFCRELCONTAINEDINSPATIALSTRUCTURE',
          globalIdFor(`containment of ${key}`),
          this.out.history,
          null,
          GENERATED_MARK,
          [element],
          new Reference(space.storey.entity.id),
        );
      return element;
    });
  }
}

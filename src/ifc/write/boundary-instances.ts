import { remembered } from '../../collections.js';
import { toLocal } from '../../geometry/frame.js';
import { FlatFace } from '../../geometry/polygons/flat-face.js';
import { dropZ, type Vec3 } from '../../geometry/vector.js';
import type { Element } from '../../model/building.js';
import { GENERATED_MARK, type NewBoundary } from '../../model/new-boundary.js';
import { valueOf } from '../../model/unreadable.js';
import { rounded } from '../../rounding.js';
import { Enumeration, Reference } from '../../step/values.js';
import type { InstanceLines } from '../../step/write.js';
import type { IfcFile } from '../file/ifc-file.js';
import { globalIdFor } from './global-id.js';

/** In metres: the grid that lengths are rounded to. */
const FINEST = 1e-7;

function keyOf({ entity }: Element): string {
  return `${entity.globalId} ${entity.id}`;
}

/** The STEP lines of new boundaries, with their geometry and virtual elements. */
export class BoundaryInstances {
  private readonly directions = new Map<string, Reference>();
  private readonly virtualElements = new Map<string, Reference>();
  private readonly history: Reference | null;
  private readonly decimals: number;

  constructor(
    private readonly file: IfcFile,
    private readonly metres: number,
    readonly lines: InstanceLines,
    /** The numbers of the virtual elements that stay in the file, by GlobalId. */
    private readonly keptVirtual: ReadonlyMap<string | undefined, number>,
  ) {
    const history =
      file.all('IfcProject')[0]?.optionalEntity('OwnerHistory') ?? file.all('IfcOwnerHistory')[0];
    this.history = history ? new Reference(history.ref.id) : null;
    this.decimals = Math.max(0, Math.round(Math.log10(metres / FINEST)));
  }

  write(boundaries: readonly NewBoundary[]): void {
    const ends = boundaries.map((one) => [
      one.element ? new Reference(one.element.entity.id) : this.virtualElement(one),
      this.geometry(one),
    ]);
    const first = this.lines.nextId;
    const linkTo = (place: number | undefined): Reference | null =>
      place === undefined ? null : new Reference(first + place);
    const isLater = this.file.schema.name !== 'IFC2X3';
    const counts = new Map<Element, number>();
    boundaries.forEach(({ space, type, isVirtual, internalOrExternal, parent, corresponding }, i) => {
      counts.set(space, (counts.get(space) ?? 0) + 1);
      this.lines.add(
        isLater ? 'IFCRELSPACEBOUNDARY2NDLEVEL' : 'IFCRELSPACEBOUNDARY',
        globalIdFor(`boundary ${counts.get(space)} of ${keyOf(space)}`),
        this.history,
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

  private point(coordinates: readonly number[]): Reference {
    return this.lines.add(
      'IFCCARTESIANPOINT',
      coordinates.map((metres) => rounded(metres / this.metres, this.decimals)),
    );
  }

  private direction(vector: Vec3): Reference {
    const ratios = vector.map((one) => rounded(one, 12));
    return remembered(this.directions, ratios.join(), () => this.lines.add('IFCDIRECTION', ratios));
  }

  private geometry({ space, outline }: NewBoundary): Reference {
    const placement = valueOf(space.placement)!;
    const { frame, outer } = new FlatFace({
      outer: outline.map((corner) => toLocal(placement, corner)),
      holes: [],
    });
    const corners = outer.map((corner) => this.point(dropZ(toLocal(frame, corner))));
    const position = this.lines.add(
      'IFCAXIS2PLACEMENT3D',
      this.point(frame.origin),
      this.direction(frame.z),
      this.direction(frame.x),
    );
    const plane = this.lines.add(
      'IFCCURVEBOUNDEDPLANE',
      this.lines.add('IFCPLANE', position),
      this.lines.add('IFCPOLYLINE', [...corners, corners[0]!]),
      [],
    );
    return this.lines.add('IFCCONNECTIONSURFACEGEOMETRY', plane, null);
  }

  private virtualElement({ space, adjacent }: NewBoundary): Reference {
    const key = [space, ...(adjacent ? [adjacent] : [])].map(keyOf).sort().join(' and ');
    return remembered(this.virtualElements, key, () => {
      const globalId = globalIdFor(`virtual element of ${key}`);
      // A space that is no longer bounded keeps the element of an earlier run.
      const kept = this.keptVirtual.get(globalId);
      if (kept !== undefined) return new Reference(kept);
      const count = this.file.schema.definition('IFCVIRTUALELEMENT').names.length;
      const given = [globalId, this.history, 'Virtual element', GENERATED_MARK];
      const element = this.lines.add(
        'IFCVIRTUALELEMENT',
        ...Array.from({ length: count }, (_, i) => given[i] ?? null),
      );
      if (space.storey)
        this.lines.add(
          'IFCRELCONTAINEDINSPATIALSTRUCTURE',
          globalIdFor(`containment of ${key}`),
          this.history,
          null,
          GENERATED_MARK,
          [element],
          new Reference(space.storey.entity.id),
        );
      return element;
    });
  }
}

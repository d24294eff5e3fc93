// The surfaces of a simulation, from the boundaries of IFC or the surfaces of gbXML.
import {
  elementOf,
  isExternal,
  isOutdoors,
  isVirtual,
  type BoundaryFace,
  type BoundedSpace,
} from '../../../boundaries/bounded-space.js';
import { groundContactAmong } from '../../../boundaries/ground-contact.js';
import { gather, sumBy } from '../../../collections.js';
import { FlatFace } from '../../../geometry/polygons/flat-face.js';
import { scale, type Vec3 } from '../../../geometry/vector.js';
import { statedType } from '../../../model/boundary-level.js';
import type { Element } from '../../../model/building.js';
import { meaningOf } from '../../../model/gbxml-types.js';
import type { GbxmlModel, SurfaceOrOpening } from '../../../model/gbxml.js';
import { valueOf, type EntityRef } from '../../../model/unreadable.js';

export type Position =
  | 'wall'
  | 'roof'
  | 'floor'
  | 'ground floor'
  | 'ground wall'
  | 'ground roof'
  | 'internal wall'
  | 'internal floor';

export interface ThermalSurface {
  /** The boundary, Surface or Opening. */
  entity: EntityRef;
  /** Nothing if no heat passes through it, so that it needs no construction. */
  element?: Element;
  polygon: FlatFace;
  outward: Vec3;
  behind: 'air' | 'ground' | 'space';
  isSubsurface: boolean;
  /** What its doors, windows and openings leave of it, in square metres. */
  netArea: number;
  /** A half for each of two boundaries that are the sides of one surface. */
  share: number;
}

export const areaOfSurface = ({ netArea, share }: ThermalSurface): number => netArea * share;

/** ISO 6946 takes heat flow within 30 degrees of level as horizontal. */
export function positionOf({ behind, outward: [, , z] }: ThermalSurface): Position {
  const lie = z > 0.5 ? 'roof' : z < -0.5 ? 'floor' : 'wall';
  return behind === 'air'
    ? lie
    : behind === 'ground'
      ? `ground ${lie}`
      : lie === 'wall'
        ? 'internal wall'
        : 'internal floor';
}

export function surfacesOfBoundaries(boundedSpaces: readonly BoundedSpace[]): ThermalSurface[] {
  const faces = gather(
    boundedSpaces.filter((one) => !isOutdoors(one)),
    (one) => one.faces,
  );
  const isOnGround = groundContactAmong(faces);
  const covered = new Map<BoundaryFace, number>();
  for (const { parents, polygon } of faces)
    for (const parent of parents)
      covered.set(
        parent,
        (covered.get(parent) ?? 0) +
          parent.polygon.regionOf().intersect(parent.polygon.regionOf(polygon)).area(),
      );
  return faces.map((face) => {
    const { boundary, polygon, outward = polygon.normal, otherSide, isSubsurface } = face;
    const element = elementOf(face);
    const other = otherSide?.corresponding?.face;
    const facesOutdoors = isExternal(boundary) || (other !== undefined && isOutdoors(other.boundedSpace));
    const passesHeat =
      !isVirtual(boundary) &&
      statedType(boundary) !== '2b' &&
      element?.kind !== 'virtual' &&
      element?.kind !== 'opening';
    return {
      entity: boundary.entity,
      element: passesHeat ? element : undefined,
      polygon,
      outward,
      behind: !facesOutdoors ? 'space' : isOnGround(face) ? 'ground' : 'air',
      isSubsurface,
      netArea: Math.max(0, polygon.area - (covered.get(face) ?? 0)),
      share: other && !facesOutdoors ? 0.5 : 1,
    };
  });
}

function polygonOf({ boundary }: SurfaceOrOpening): FlatFace | undefined {
  const face = valueOf(boundary.surface)?.faces[0];
  const polygon = face && face.outer.length > 2 ? new FlatFace(face) : undefined;
  return polygon && polygon.area > 0 ? polygon : undefined;
}

export function surfacesOfGbxml({ surfaces }: GbxmlModel): ThermalSurface[] {
  return surfaces.flatMap((surface) => {
    const [polygon, { behind, lie } = {}] = [polygonOf(surface), meaningOf(surface)];
    if (!polygon || !behind) return [];
    // Many exporters wind floors and roofs the wrong way, so the type says which way they face.
    const isReversed =
      (lie === 'top' && polygon.normal[2] < 0) || (lie === 'bottom' && polygon.normal[2] > 0);
    const common = { outward: scale(polygon.normal, isReversed ? -1 : 1), behind, share: 1 };
    const surfaceOf = (one: SurfaceOrOpening, own: FlatFace, netArea: number): ThermalSurface => ({
      ...common,
      entity: one.entity,
      element: one.type === 'Air' ? undefined : one,
      polygon: own,
      isSubsurface: one !== surface,
      netArea,
    });
    const openings = surface.inserts.flatMap((opening) => {
      const own = polygonOf(opening);
      return own ? surfaceOf(opening, own, own.area) : [];
    });
    return [
      surfaceOf(surface, polygon, Math.max(0, polygon.area - sumBy(openings, ({ netArea }) => netArea))),
      ...openings,
    ];
  });
}

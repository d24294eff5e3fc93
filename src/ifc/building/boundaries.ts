import type { Boundary, BoundarySurface, Element } from '../../model/building.js';
import { Unreadable, valueOf, type EntityRef } from '../../model/unreadable.js';
import type { Entity, Wanted } from '../file/entity.js';
import { attempt, unsupported } from '../file/faults.js';
import { readBoundedPlane } from '../shapes/bounded-plane.js';
import type { Coordinates } from '../shapes/coordinates.js';
import { readFace } from '../shapes/faces.js';

/** By instance index. */
type Elements = ReadonlyMap<number, Element>;

const SURFACES = ['IfcSurface', 'IfcFaceSurface', 'IfcFaceBasedSurfaceModel'];
const SPACES = ['IfcSpace', 'IfcExternalSpatialElement'];

function readSurface(boundary: Entity, coordinates: Coordinates): BoundarySurface | undefined {
  const geometry = boundary.optionalEntity('ConnectionGeometry', 'IfcConnectionSurfaceGeometry');
  const surface = geometry?.entity('SurfaceOnRelatingElement', SURFACES);
  if (!surface) return undefined;
  if (surface.isA('IfcCurveBoundedPlane')) return readBoundedPlane(surface, coordinates);
  if (surface.isA('IfcFaceSurface')) return { faces: [readFace(surface, coordinates)] };
  if (!surface.isA('IfcFaceBasedSurfaceModel')) {
    throw unsupported(
      surface.ref,
      'is not evaluated: write an IfcCurveBoundedPlane or an IfcFaceBasedSurfaceModel',
    );
  }
  const faces = surface
    .entities('FbsmFaces', 'IfcConnectedFaceSet')
    .flatMap((set) => set.entities('CfsFaces', 'IfcFace'));
  if (faces.length === 0) throw surface.misses('FbsmFaces', 'at least one face');
  return { faces: faces.map((face) => readFace(face, coordinates)) };
}

function unfitGeometry(boundary: Entity): string | undefined {
  const geometry = boundary.entity('ConnectionGeometry');
  if (!geometry.isA('IfcConnectionSurfaceGeometry')) return geometry.type;
  const surface = geometry.entity('SurfaceOnRelatingElement');
  const isFit = ['IfcCurveBoundedPlane', 'IfcFaceSurface', 'IfcFaceBasedSurfaceModel'].some((type) =>
    surface.isA(type),
  );
  return isFit ? undefined : surface.type;
}

function link(boundary: Entity, attribute: string): EntityRef | undefined {
  if (!boundary.isSet(attribute)) return undefined;
  return valueOf(attempt(() => boundary.optionalEntity(attribute, 'IfcRelSpaceBoundary')?.ref));
}

function declaredLevel(boundary: Entity): 1 | 2 | undefined {
  if (boundary.isA('IfcRelSpaceBoundary2ndLevel')) return 2;
  return boundary.isA('IfcRelSpaceBoundary1stLevel') ? 1 : undefined;
}

function related(
  boundary: Entity,
  attribute: string,
  wanted: Wanted,
  elements: Elements,
): Boundary['element'] {
  return attempt(() => elements.get(boundary.optionalEntity(attribute, wanted)?.index ?? -1));
}

export class ReadBoundary implements Boundary {
  readonly entity: EntityRef;
  readonly name: Boundary['name'];
  readonly description: Boundary['description'];
  readonly declaredLevel: Boundary['declaredLevel'];
  readonly space: Boundary['space'];
  readonly element: Boundary['element'];
  readonly physical: Boundary['physical'];
  readonly internalOrExternal: Boundary['internalOrExternal'];
  readonly surface: Boundary['surface'];
  readonly unfitGeometry: Boundary['unfitGeometry'];
  readonly corresponding: Boundary['corresponding'];
  readonly parent: Boundary['parent'];

  constructor(boundary: Entity, elements: Elements, coordinates: Coordinates) {
    this.entity = boundary.ref;
    this.surface = attempt(() => readSurface(boundary, coordinates));
    this.name = boundary.text('Name');
    this.description = boundary.text('Description');
    this.declaredLevel = declaredLevel(boundary);
    this.space = related(boundary, 'RelatingSpace', SPACES, elements);
    this.element = related(boundary, 'RelatedBuildingElement', 'IfcElement', elements);
    this.physical = boundary.enumeration('PhysicalOrVirtualBoundary');
    this.internalOrExternal = boundary.enumeration('InternalOrExternalBoundary');
    if (this.surface instanceof Unreadable)
      this.unfitGeometry = valueOf(attempt(() => unfitGeometry(boundary)));
    this.corresponding = link(boundary, 'CorrespondingBoundary');
    this.parent = link(boundary, 'ParentBoundary');
  }
}

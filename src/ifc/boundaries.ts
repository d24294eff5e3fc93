import type { Boundary, BoundarySurface, Element } from '../model/building.js';
import { Problem, valueOf, type EntityRef } from '../model/problem.js';
import { readBoundedPlane } from './bounded-plane.js';
import type { Coordinates } from './coordinates.js';
import type { Entity, Wanted } from './entity.js';
import { readFace } from './faces.js';
import { attempt, unsupported } from './faults.js';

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

export function readBoundary(
  boundary: Entity,
  elements: ReadonlyMap<number, Element>,
  coordinates: Coordinates,
): Boundary {
  const related = (attribute: string, wanted: Wanted): Boundary['element'] =>
    attempt(() => elements.get(boundary.optionalEntity(attribute, wanted)?.index ?? -1));
  const surface = attempt(() => readSurface(boundary, coordinates));
  return {
    entity: boundary.ref,
    name: boundary.text('Name'),
    description: boundary.text('Description'),
    declaredLevel: declaredLevel(boundary),
    space: related('RelatingSpace', SPACES),
    element: related('RelatedBuildingElement', 'IfcElement'),
    physical: boundary.enumeration('PhysicalOrVirtualBoundary'),
    side: boundary.enumeration('InternalOrExternalBoundary'),
    surface,
    unfitGeometry: surface instanceof Problem ? valueOf(attempt(() => unfitGeometry(boundary))) : undefined,
    corresponding: link(boundary, 'CorrespondingBoundary'),
    parent: link(boundary, 'ParentBoundary'),
  };
}

import { gather } from '../../collections.js';
import type { Ring, Triangle } from '../../geometry/polygons/polygon.js';
import { oriented } from '../../geometry/solids/orient.js';
import { coverFace } from '../../geometry/solids/skin.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { StepValue } from '../../step/values.js';
import { isFiniteNumber, type Entity } from '../file/entity.js';
import type { Coordinates } from './coordinates.js';

function pick(points: readonly Vec3[], indices: StepValue, owner: Entity, attribute: string): Vec3[] {
  if (!Array.isArray(indices)) throw owner.misses(attribute, 'a list of indices');
  return indices.map((index) => {
    const point = isFiniteNumber(index) ? points[index - 1] : undefined;
    if (!point) throw owner.misses(attribute, `indices from 1 to ${points.length}`);
    return point;
  });
}

/** The points in the order in which the faces count them. */
function indexedPoints(faceSet: Entity, coordinates: Coordinates): Vec3[] {
  const points = coordinates.pointList(faceSet.entity('Coordinates', 'IfcCartesianPointList'));
  const order = faceSet.isSet('PnIndex') ? faceSet.list('PnIndex') : [];
  // The first release of IFC4 has NormalIndex, a list of lists, in this place.
  return order.length === 0 || Array.isArray(order[0]) ? points : pick(points, order, faceSet, 'PnIndex');
}

export function readTriangulatedFaceSet(faceSet: Entity, coordinates: Coordinates): Triangle[] {
  const points = indexedPoints(faceSet, coordinates);
  const triangles = faceSet.list('CoordIndex').map((indices): Triangle => {
    const corners = pick(points, indices, faceSet, 'CoordIndex');
    if (corners.length !== 3) throw faceSet.misses('CoordIndex', 'three indices for each triangle');
    return [corners[0]!, corners[1]!, corners[2]!];
  });
  if (!faceSet.isSet('Flags')) return oriented(triangles);
  // In a terrain, a negative flag marks a void or a hole.
  const flags = faceSet.numbers('Flags');
  return oriented(triangles.filter((_, i) => (flags[i] ?? 0) >= 0));
}

export function readPolygonalFaceSet(faceSet: Entity, coordinates: Coordinates): Triangle[] {
  const points = indexedPoints(faceSet, coordinates);
  const triangles = gather(faceSet.entities('Faces', 'IfcIndexedPolygonalFace'), (face) => {
    const ring = (indices: StepValue, attribute: string): Ring => {
      const corners = pick(points, indices, face, attribute);
      if (corners.length < 3) throw face.misses(attribute, 'three indices or more');
      return corners;
    };
    const holes = face.has('InnerCoordIndices') ? face.list('InnerCoordIndices') : [];
    return coverFace({
      outer: ring(face.list('CoordIndex'), 'CoordIndex'),
      holes: holes.map((hole) => ring(hole, 'InnerCoordIndices')),
    });
  });
  return oriented(triangles);
}

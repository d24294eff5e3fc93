import { maxBy } from '../collections.js';
import { areaOf, type Face, type Ring } from '../geometry/polygon.js';
import type { Coordinates } from './coordinates.js';
import type { Entity } from './entity.js';
import { unsupported } from './faults.js';

function readFaceBound(bound: Entity, coordinates: Coordinates): Ring {
  const loop = bound.entity('Bound', 'IfcLoop');
  if (!loop.isA('IfcPolyLoop')) throw unsupported(loop.ref);
  const ring = loop.entities('Polygon', 'IfcCartesianPoint').map((point) => coordinates.point(point));
  if (ring.length < 3) throw loop.misses('Polygon', 'three points or more');
  return bound.boolean('Orientation') ? ring : ring.reverse();
}

export function readFace(face: Entity, coordinates: Coordinates): Face {
  const rings = face.entities('Bounds', 'IfcFaceBound').map((bound) => readFaceBound(bound, coordinates));
  const outer = maxBy(rings, areaOf);
  if (!outer) throw face.misses('Bounds', 'an outer bound');
  return { outer, holes: rings.filter((ring) => ring !== outer) };
}

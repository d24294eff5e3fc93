import { maxBy } from '../../collections.js';
import { areaOf, type Face, type Ring } from '../../geometry/polygons/polygon.js';
import type { Entity } from '../file/entity.js';
import { unsupported } from '../file/faults.js';
import type { Coordinates } from './coordinates.js';
import { readEdgeLoop } from './edge-loops.js';

function readPolyLoop(loop: Entity, coordinates: Coordinates): Ring {
  if (!loop.isA('IfcPolyLoop')) throw unsupported(loop.ref);
  const ring = loop.entities('Polygon', 'IfcCartesianPoint').map((point) => coordinates.point(point));
  if (ring.length < 3) throw loop.misses('Polygon', 'three points or more');
  return ring;
}

function readFaceBound(bound: Entity, coordinates: Coordinates): Ring {
  const loop = bound.entity('Bound', 'IfcLoop');
  const ring = loop.isA('IfcEdgeLoop') ? readEdgeLoop(loop, coordinates) : readPolyLoop(loop, coordinates);
  return bound.boolean('Orientation') ? ring : ring.toReversed();
}

/** The bounds of a face give its shape only if its surface is flat. */
function requirePlane(face: Entity): void {
  const surface = face.optionalEntity('FaceSurface', 'IfcSurface');
  const basis = surface?.optionalEntity('BasisSurface', 'IfcSurface') ?? surface;
  if (basis && !basis.isA('IfcPlane')) throw unsupported(basis.ref);
}

export function readFace(face: Entity, coordinates: Coordinates): Face {
  requirePlane(face);
  const rings = face.entities('Bounds', 'IfcFaceBound').map((bound) => readFaceBound(bound, coordinates));
  const outer = maxBy(rings, areaOf);
  if (!outer) throw face.misses('Bounds', 'an outer bound');
  return { outer, holes: rings.filter((ring) => ring !== outer) };
}

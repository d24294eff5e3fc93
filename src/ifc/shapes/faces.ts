import { maxBy } from '../../collections.js';
import { areaOf, type Face, type Ring, type Triangle } from '../../geometry/polygons/polygon.js';
import { coverCurvedFace } from '../../geometry/surfaces/curved-face.js';
import { coverFace } from '../../geometry/solids/skin.js';
import type { Entity } from '../file/entity.js';
import { unsupported } from '../file/faults.js';
import type { Coordinates } from './coordinates.js';
import { readEdgeLoop } from './edge-loops.js';
import { readSurface } from './surfaces.js';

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

function readBounds(face: Entity, coordinates: Coordinates): Ring[] {
  const bounds = face.entities('Bounds', 'IfcFaceBound');
  if (bounds.length === 0) throw face.misses('Bounds', 'an outer bound');
  return bounds.map((bound) => readFaceBound(bound, coordinates));
}

/** The bounds of a face give its shape only if its surface is flat. */
function curvedSurfaceOf(face: Entity): Entity | undefined {
  const surface = face.optionalEntity('FaceSurface', 'IfcSurface');
  const basis = surface?.optionalEntity('BasisSurface', 'IfcSurface') ?? surface;
  return basis?.isA('IfcPlane') ? undefined : basis;
}

/** A plane face. */
export function readFace(face: Entity, coordinates: Coordinates): Face {
  const curved = curvedSurfaceOf(face);
  if (curved) throw unsupported(curved.ref);
  const rings = readBounds(face, coordinates);
  const outer = maxBy(rings, areaOf)!;
  return { outer, holes: rings.filter((ring) => ring !== outer) };
}

/** The triangles of a plane or curved face. */
export function readFaceSurface(face: Entity, coordinates: Coordinates): Triangle[] {
  const curved = curvedSurfaceOf(face);
  if (!curved) return coverFace(readFace(face, coordinates));
  const rings = readBounds(face, coordinates);
  const triangles = coverCurvedFace(readSurface(curved, coordinates, rings[0]!), rings);
  if (!triangles)
    throw unsupported(face.ref, `is not evaluated: its bounds mark out no one part of its ${curved.type}`);
  return triangles;
}

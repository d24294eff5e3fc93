import { maxBy } from '../collections.js';
import { areaOf, type Triangle } from '../geometry/polygon.js';
import { valueOf } from '../model/problem.js';
import { trianglesOfFace } from '../model/shape.js';
import type { Coordinates } from './coordinates.js';
import type { Entity } from './entity.js';
import { attempt, unsupported } from './faults.js';

function trianglesOf(face: Entity, coordinates: Coordinates): Triangle[] {
  const rings = face.entities('Bounds', 'IfcFaceBound').map((bound) => {
    const loop = bound.entity('Bound', 'IfcLoop');
    if (!loop.isA('IfcPolyLoop')) throw unsupported(loop.ref);
    const ring = loop.entities('Polygon', 'IfcCartesianPoint').map((point) => coordinates.point(point));
    return bound.boolean('Orientation') ? ring : ring.reverse();
  });
  const outer = maxBy(rings, areaOf) ?? [];
  return trianglesOfFace({ outer, holes: rings.filter((ring) => ring !== outer) });
}

/**
 * The faces of a plain faceted Brep, for drawing. Most doors and windows are such, and reading them here spares a
 * report the loading of web-ifc. Gives nothing for another item, or one that cannot be read.
 */
export function facetedBrepSurface(item: Entity, coordinates: Coordinates): Triangle[] | undefined {
  if (item.type !== 'IfcFacetedBrep') return undefined;
  const faces = (): Entity[] => item.entity('Outer', 'IfcConnectedFaceSet').entities('CfsFaces', 'IfcFace');
  return valueOf(attempt(() => faces().flatMap((face) => trianglesOf(face, coordinates))));
}
